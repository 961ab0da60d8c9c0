package dev.frontis.engine;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Diagnostic;
import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckTest {
  @TempDir Path folder;
  private List<Diagnostic> found;

  private List<String> check(String config, String... files) {
    TestSite site = TestSite.in(folder, "frontis.config.yml", config).with(files);
    found = Frontis.check(BuildOptions.builder(folder).build()).diagnostics();
    assertThat(folder.resolve("output")).doesNotExist();
    return found.stream().map(problem -> site.relative(problem.toString())).toList();
  }

  @Test
  void acceptsWhatABrowserWouldFind() {
    String links =
        """
        <h1 id="é">x</h1><a name="old"></a>
        <a href="#%C3%A9"></a><a href="#old"></a><a href="#"></a><a href="#top"></a><a href="?q"></a>
        <a href="../b"></a><a href="/base/b/index.html#b"></a><a href="/base/a b.pdf#page=2"></a>
        <a href="https://example.org/base/b/"></a><a href="https://example.org/other/"></a>
        <a href="//example.net/x"></a><a href="mailto:x"></a><img src="data:,x" srcset="/base/i.png 2x">
        <a href="/api/v1"></a><template><img src="{id}"></template><!-- <a href="gone"> -->
        """;
    assertThat(
            check(
                "url: https://example.org\nbase_path: /base\ncheck: {ignore: [/api/]}\nfeed: false",
                "src/a.html",
                page("", links),
                "src/b.md",
                page("", "# B\n`[code](gone)`"),
                "src/a b.pdf",
                "",
                "src/i.png",
                ""))
        .isEmpty();
  }

  @Test
  void placesBrokenLinksAnchorsAndImagesInTheSource() {
    String body =
        """
        `[not this](/abuot/)`
        See [us](/abuot/) and [them](about.md#teem).
        ![a picture](thé.png)

        [ref]: https://example.org/gone/
        [ref] and <a href="{{ '/lost/' | relative_url }}">this</a>
        """;
    assertThat(
            check(
                "url: https://example.org",
                "src/index.md",
                page("title: x", body),
                "src/about.md",
                page("", "## Team")))
        .containsExactly(
            "src/index.md:5:10: error: broken link: the site has no \"/abuot/\"",
            "src/index.md:5:38: error: broken anchor: \"/about/#teem\" names no id on its page",
            "src/index.md:6:14: error: broken image: the site has no \"th%C3%A9.png\"",
            "src/index.md:8:8: error: broken link: the site has no \"https://example.org/gone/\"",
            "src/index.md:9:24: error: broken link: the site has no \"/lost/\"");
    assertThat(found.get(0).hint()).isEqualTo("did you mean \"/about/\"?");
    assertThat(found.get(1).hint()).isEqualTo("did you mean \"team\"?");
    assertThat(found.get(2).excerpt()).isEqualTo("![a picture](thé.png)");
  }

  @Test
  void aLinkThatManyPagesShareIsReportedOnceWhereItIsWritten() {
    String layout =
        """
        {% render "nav" %}<a href="{{ site.data.menu[0].url }}"></a>
        <img src="{{ site.logo }}"><img src="{{ page.image }}"><a href="/in-layout"></a>
        """;
    assertThat(
            check(
                "title: x\nlogo: /logo.png",
                "src/_layouts/default.html",
                layout,
                "src/_components/nav.liquid",
                "\n<a href='/in-part'></a>",
                "src/_data/menu.yml",
                "- name: x\n  url: /in-data",
                "src/a.md",
                page("layout: default\nimage: /cover.png", ""),
                "src/b.md",
                page("layout: default", ""),
                "src/static.html",
                "\n\n<a href=\"in-static\"></a>",
                "src/s.css",
                "a {}\nb { background: url(bg.png) }"))
        .map(line -> line.substring(0, line.indexOf(": broken")))
        .containsExactly(
            "frontis.config.yml:2:7: error",
            "src/_components/nav.liquid:2:10: error",
            "src/_data/menu.yml:2:8: error",
            "src/_layouts/default.html:2:65: error",
            "src/a.md:3:8: error",
            "src/s.css:2:21: warning",
            "src/static.html:3:10: error");
  }

  @Test
  void aComputedAddressIsPlacedByItsFixedPartsOrElseOnceInAPage() {
    String layout =
        "<a href='/{{ 6 | times: 7 }}'></a>\n<a href=\"/get/v{{ 1 | plus: 1 }}.zip\"></a>";
    assertThat(
            check(
                "",
                "src/_layouts/l.html",
                layout,
                "src/a.html",
                page("layout: l", ""),
                "src/b.html",
                page("layout: l", "")))
        .containsExactly(
            "src/_layouts/l.html:2:10: error: broken link: the site has no \"/get/v2.zip\"",
            "src/a.html: error: broken link: the site has no \"/42\"");
    assertThat(found.get(1).trace())
        .containsExactly("in the built file /a/index.html", "and in 1 more");
  }

  @Test
  void aLinkThatForgetsTheBasePathIsBroken() {
    assertThat(check("base_path: /base", "src/a.md", page("", "[a](/a/)"))).hasSize(1);
    assertThat(found.get(0).hint()).contains("outside the base path /base");
  }

  @Test
  void reportsUrlsThatCollideAnywhere() {
    assertThat(
            check(
                "",
                "src/a.md",
                page("permalink: /Tea/", ""),
                "src/b.md",
                page("permalink: /tea/", ""),
                "src/c.md",
                page("permalink: /same/", ""),
                "src/d.md",
                page("permalink: /same/", ""),
                "src/e.md",
                page("permalink: /file/inside/", ""),
                "src/file",
                ""))
        .containsExactly(
            "src/b.md:2:1: error: \"/tea\" differs only in case from \"/Tea\", which src/a.md writes",
            "src/d.md:2:1: error: this and src/c.md are both written to same/index.html",
            "src/file: error: \"file\" is a file, but \"file/inside/index.html\" needs it as a folder");
  }

  @Test
  void reportsWhatABuildWouldAlongWithTheRest() {
    assertThat(
            check("", "src/a.md", page("", "{% if %}"), "src/b.md", page("", "[a](/a/#x) [c](/c)")))
        .map(line -> line.substring(0, line.indexOf(':') + 2))
        .containsExactly("src/a.md:3", "src/b.md:3");
  }
}
