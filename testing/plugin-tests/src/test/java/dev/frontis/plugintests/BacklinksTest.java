package dev.frontis.plugintests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.BuildResult;
import dev.frontis.engine.Frontis;
import dev.frontis.engine.Preview;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BacklinksTest {
  private static final Jar PLUGIN =
      ShortFormTest.garden(
          """
          add.pageFilter("backlinks", new Backlinks()::to);
          var renderings = new java.util.concurrent.atomic.AtomicInteger();
          add.tag("count", (tag, context) -> "" + renderings.incrementAndGet());
          """);
  private static final String LIST =
      "[{% assign all = page | backlinks %}{% for it in all %}"
          + "<a href='{{ it.url }}'>{{ it.title }}</a>{% endfor %}]";

  @TempDir Path folder;

  private static String page(String title, String body) {
    return "---\ntitle: " + title + "\n---\n" + body;
  }

  private static String titles(Path page) throws IOException {
    String html = Files.readString(page);
    return html.substring(html.indexOf('[') + 1, html.indexOf(']')).replaceAll("<.*?>", "");
  }

  @ParameterizedTest
  @CsvSource({
    "/shop/th%C3%A9/, A",
    "/shop/thé, A",
    "../thé/index.html?q=1#top, A",
    "https://EXAMPLE.org/shop/thé/, A",
    "//example.org/shop/a/../thé/., A",
    "{% link t.html %}, A",
    "https://example.com/shop/thé/, ''",
    "/shop/thé/more/, ''",
    "thé/, ''",
    "mailto:/shop/thé/, ''"
  })
  void followsALinkAsABrowserDoes(String address, String expected) throws IOException {
    Site site =
        new Site(folder)
            .config("url: https://example.org\nbase_path: /shop")
            .plugin(PLUGIN)
            .file("a.html", page("A", ("<a href=\"" + address + "\">x</a>").repeat(2)))
            .file("t.html", page("T\npermalink: /thé/", LIST + "<a href='#top'>x</a>"));
    assertThat(titles(site.buildsCleanly().output("thé/index.html"))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"frontis.config.yml, src, output", "_config.yml, ., _site"})
  void isTheSameInEveryBodyAndLayout(String config, String source, String output)
      throws IOException {
    Site site = new Site(folder).plugin(PLUGIN);
    Files.delete(folder.resolve("frontis.config.yml"));
    String root = "../" + source + "/";
    site.file("../" + config, "title: Tea")
        .file(root + "_layouts/list.html", LIST + "<a href='/a/'>Home</a>")
        .file(root + "a.html", page("A\npermalink: /a/", LIST + "<a href='{% link m.html %}'>"))
        .file(root + "m.html", page("M\npermalink: /m/", LIST + "<a href='{{ '/n/' }}'>"))
        .file(root + "n.html", page("N\npermalink: /n/\nlayout: list", ""))
        .file(root + "y.md", page("Y\npublished: false", "[m](/m/)"))
        .file(root + "z.md", page("Z", "[m]({% link m.html %}) [n](/n/) `<a href=/a/>`"))
        .buildsCleanly();
    assertThat(titles(folder.resolve(output + "/a/index.html"))).isEmpty();
    assertThat(titles(folder.resolve(output + "/m/index.html"))).isEqualTo("AZ");
    assertThat(titles(folder.resolve(output + "/n/index.html"))).isEqualTo("MZ");
  }

  @Test
  void rendersNoBodyOnceForEachPageThatAsks() throws IOException {
    int pages = 200;
    Site site = new Site(folder).plugin(PLUGIN);
    for (int i = 0; i < pages; i++) {
      String link = "<a href='/" + (i + 1) % pages + "/'></a>";
      site.file(i + ".html", page("P" + i, LIST + link + " {% count %}"));
    }
    site.buildsCleanly();
    // At worst every thread reads every body before any of them has kept it.
    int most = pages * (Runtime.getRuntime().availableProcessors() + 2);
    for (int i = 0; i < pages; i++) {
      Path page = site.output(i + "/index.html");
      assertThat(titles(page)).isEqualTo("P" + (i + pages - 1) % pages);
      String html = Files.readString(page);
      assertThat(Integer.parseInt(html.substring(html.lastIndexOf(' ') + 1))).isLessThan(most);
    }
  }

  @Test
  @Timeout(120)
  void aPreviewFollowsTheLinksOfPagesThatWereNeverShown() throws Exception {
    // One instance serves every build here, which must not make it stale.
    Jar plugin =
        new Jar("garden")
            .extension(
                """
                public class Garden implements SitePlugin {
                  final Backlinks links = new Backlinks();
                  public void register(Additions add) { add.pageFilter("backlinks", links::to); }
                }""");
    Site site =
        new Site(folder)
            .plugin(plugin)
            .page("index.html", "[{{ page | backlinks | map: 'title' }}]")
            .file("y.md", page("Y", "[home](/)"));
    InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    BlockingQueue<BuildResult> results = new LinkedBlockingQueue<>();
    try (Preview preview = Frontis.serve(site.options().build(), address, results::add)) {
      assertThat(ReloadTest.home(preview)).endsWith("[Y]");
      site.file("y.md", page("Y", "")).file("z.md", page("Z", "[home](/)"));
      while (!ReloadTest.home(preview).endsWith("[Z]")) {
        results.take();
      }
    }
  }

  @Test
  void aBrokenBodyIsReportedOnceAndInItsOwnFile() {
    Site site =
        new Site(folder)
            .plugin(PLUGIN)
            .page("a.html", LIST)
            .page("b.html", LIST)
            .page("z.html", "{% if %}");
    assertThat(site.place(site.problem())).isEqualTo("src/z.html:3");
  }
}
