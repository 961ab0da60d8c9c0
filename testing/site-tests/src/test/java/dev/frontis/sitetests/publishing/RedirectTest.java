package dev.frontis.sitetests.publishing;

import static dev.frontis.engine.testing.TestSite.page;
import static dev.frontis.sitetests.publishing.Published.AWKWARD;
import static dev.frontis.sitetests.publishing.Published.HOME;
import static dev.frontis.sitetests.publishing.Published.build;
import static dev.frontis.sitetests.publishing.Published.html;
import static dev.frontis.sitetests.publishing.Published.site;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RedirectTest {
  @TempDir Path folder;

  @Test
  void eachOldAddressLeadsToThePage() {
    TestSite site =
        build(
            folder,
            "redirect_from: {json: true}",
            "new.md",
            page("redirect_from: [/a/, b, /c.html, '/d #é/']", "New"));
    for (String old : List.of("a/index.html", "b/index.html", "c.html", "d #é/index.html")) {
      Document redirect = html(site, old);
      assertThat(redirect.select("meta[http-equiv]").attr("content"))
          .isEqualTo("0; url=/base/new/");
      assertThat(redirect.select("script").html())
          .isEqualTo("location=\"/base/new/\"+location.hash");
      assertThat(redirect.select("link[rel=canonical]").attr("href")).isEqualTo(HOME + "new/");
    }
    assertThat(site.file("redirects.json")).startsWith("{\"/base/a/\":\"/base/new/\",");
  }

  @Test
  void aTargetStaysText() {
    String target = "https://example.org/?q=" + AWKWARD + "#part";
    Document redirect =
        html(build(folder, "", "a.md", page("redirect_to: '" + target + "'", "")), "a/index.html");
    assertThat(redirect.select("a").attr("href")).isEqualTo(target);
    assertThat(
            JsonParser.parseString(redirect.select("script").html().substring("location=".length()))
                .getAsString())
        .isEqualTo(target);
  }

  @Test
  void aPageThatHasMovedCanStillBeLinkedTo() {
    TestSite site =
        build(
            folder,
            "",
            "old.md",
            page("redirect_to: https://example.org/new", ""),
            "a.md",
            page("", "[one](old.md) [two]({% link old.md %})"));
    assertThat(html(site, "a/index.html").select(".prose a").eachAttr("href"))
        .containsExactly("/base/old/", "/base/old/");
  }

  @Test
  void aLayoutReplacesThePage() {
    TestSite site =
        build(
            folder,
            "",
            "_layouts/redirect.liquid",
            "{{ page.redirect.from }} to {{ page.redirect.to }}",
            "new.md",
            page("redirect_from: /old/", ""));
    assertThat(site.file("old/index.html")).isEqualTo("/old/ to /base/new/");
  }

  @Test
  void anAddressOutsideTheSiteIsAnErrorAtItsLine() {
    assertThat(site(folder, "", "a.md", page("title: A\nredirect_from: ../up/", "")).fail())
        .containsExactly(
            "a.md:3:1: error: redirect_from: \"../up/\" is not a path inside this site");
  }

  @Test
  void anAddressInUseIsAnErrorThatNamesBothPages() {
    assertThat(site(folder, "", "a.md", page("redirect_from: /b/", ""), "b.md", "B").fail())
        .singleElement()
        .asString()
        .contains("a.md", "b.md");
  }
}
