package dev.frontis.engine;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontis.api.DiagnosticException;
import dev.frontis.engine.testing.Eventually;
import dev.frontis.engine.testing.Http;
import dev.frontis.engine.testing.Tree;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreviewTest {
  private static final InetSocketAddress ANY_PORT =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

  @TempDir Path top;
  private Path site;
  private Preview preview;
  private final List<BuildResult> results = new CopyOnWriteArrayList<>();

  @BeforeEach
  void makeSite() throws IOException {
    site = top.resolve("site");
    write("frontis.config.yml", "", "src/index.html", page("", "home"), "src/a.txt", "0123456789");
  }

  @AfterEach
  void stop() {
    if (preview != null) {
      preview.close();
    }
  }

  private void write(String... pathsAndTexts) throws IOException {
    Tree.write(site, pathsAndTexts);
  }

  private void serve() {
    serve(BuildOptions.builder(site));
  }

  private void serve(BuildOptions.Builder options) {
    stop();
    preview = Frontis.serve(options.build(), ANY_PORT, results::add);
  }

  private Http get(String target, String... headers) throws IOException {
    return Http.get(preview.uri(), target, headers);
  }

  private void awaitPage(String target, String text) {
    Eventually.passes(() -> assertThat(get(target).page()).isEqualTo(text));
  }

  @Test
  void servesPrettyUrlsUnderTheBasePath() throws IOException {
    write("src/thé vert.html", page("permalink: /thé vert/", "tea"), "src/plain.html", "plain");
    write("src/404.html", "lost");
    serve(BuildOptions.builder(site).basePath("/docs"));
    assertThat(preview.uri().getPath()).isEqualTo("/docs/");
    assertThat(get("/docs/").page()).isEqualTo("home");
    assertThat(get("/docs/th%C3%A9%20vert/?q=1").page()).isEqualTo("tea");
    assertThat(get("/docs/plain").page()).isEqualTo("plain");
    assertThat(get("/docs/th%C3%A9%20vert?q=1").headers())
        .containsEntry("Location", "/docs/th%C3%A9%20vert/?q=1");
    assertThat(get("/").headers()).containsEntry("Location", "/docs/");
    assertThat(get("/docs").headers()).containsEntry("Location", "/docs/");
    for (String missing : List.of("/docs/nothing", "/a.txt", "/docsa.txt")) {
      assertThat(get(missing)).extracting(Http::status, Http::page).containsExactly(404, "lost");
    }
  }

  @Test
  void aPageThatWasNotEditedFollowsWhatItDependsOn() throws IOException {
    write("src/a/p.html", page("", "{{ page.shade }} {{ page.tint | jsonify }}"));
    write("src/a/_defaults.yml", "shade: red\ntint: {a: 1, b: 2}");
    // The preview does not remember a file that may still be changing.
    Files.setLastModifiedTime(site.resolve("src/a/p.html"), FileTime.fromMillis(1_000_000));
    serve();
    awaitPage("/a/p/", "red {\"a\":1,\"b\":2}");
    write("src/a/_defaults.yml", "shade: red\ntint: {b: 2, a: 1}");
    awaitPage("/a/p/", "red {\"b\":2,\"a\":1}");
    write("src/a/_defaults.yml", "tint: 1");
    write("frontis.config.yml", "defaults: [{values: {shade: blue}}]");
    awaitPage("/a/p/", "blue 1");
  }

  @Test
  void mergesSlashesAndTakesWhatBrowsersLeaveUnencoded() throws IOException {
    write("src/posts/a.html", page("", "a"), "src/p[1].png", "png", "src/100%.txt", "all");
    serve();
    for (String target :
        List.of("//posts/a/", "/posts//a/", "/posts/a///", "/posts/a/?q=a|b^{}%")) {
      assertThat(get(target).page()).as(target).isEqualTo("a");
    }
    assertThat(get("/p[1].png").body()).isEqualTo("png");
    assertThat(get("/100%.txt").body()).isEqualTo("all");
    assertThat(get("//posts/a?q=a|é").headers()).containsEntry("Location", "/posts/a/?q=a|%C3%A9");
    assertThat(get("//about/").status()).isEqualTo(404);
    assertThat(get("/", "Host: localhost", "Host: localhost").status()).isEqualTo(403);
    assertThat(get("no slash").status()).isEqualTo(400);
  }

  @Test
  void pollsWhenAskedTo() throws IOException {
    Path file = site.resolve("src/index.html");
    FileTime time = FileTime.fromMillis(System.currentTimeMillis() + 2000);
    Files.setLastModifiedTime(file, time);
    serve(BuildOptions.builder(site).polling(true));
    assertThat(Thread.getAllStackTraces().keySet()).map(Thread::getName).contains("frontis-poll");
    write("src/index.html", page("", "HOME"));
    Files.setLastModifiedTime(file, time);
    awaitPage("/", "HOME");
    write("src/new/deep/b.txt", "b");
    Files.delete(site.resolve("src/a.txt"));
    awaitPage("/new/deep/b.txt", "b");
    Eventually.passes(() -> assertThat(get("/a.txt").status()).isEqualTo(404));
  }

  @Test
  void answersHeadAndRangesAndNothingElse() throws IOException {
    write("src/m.mjs", "");
    serve();
    assertThat(get("/m.mjs").headers().get("Content-Type")).startsWith("text/javascript");
    Http head = Http.send(preview.uri(), "HEAD", "/a.txt");
    assertThat(head.headers()).containsEntry("Content-Length", "10");
    assertThat(head.body()).isEmpty();
    Http part = get("/a.txt", "Range: bytes=2-4");
    assertThat(part).extracting(Http::status, Http::body).containsExactly(206, "234");
    assertThat(part.headers()).containsEntry("Content-Range", "bytes 2-4/10");
    assertThat(get("/a.txt", "Range: bytes=10-").status()).isEqualTo(416);
    assertThat(Http.send(preview.uri(), "PUT", "/a.txt").status()).isEqualTo(405);
    assertThat(get("/", "Host: example.org").status()).isEqualTo(403);
    assertThat(get("/__frontis/events", "Host: example.org").status()).isEqualTo(403);
    assertThat(get("/%3Cb%3E").page()).contains("&lt;b&gt;");
  }

  @Test
  void servesNothingButTheSite() throws IOException {
    Tree.write(top, "secret.txt", "hush");
    write("frontis.config.yml", "title: hush", "src/_data/d.yml", "a: hush", "src/.env", "hush");
    Files.createSymbolicLink(site.resolve("src/link.txt"), top.resolve("secret.txt"));
    serve();
    String targets =
        "/../../secret.txt /%2e%2e/%2e%2e/secret.txt /..%2f..%2fsecret.txt /..%5c..%5csecret.txt"
            + " /../frontis.config.yml /_data/d.yml /.env /link.txt /a.txt%00 /"
            + top.resolve("secret.txt").toUri().getRawPath();
    for (String target : targets.split(" ", -1)) {
      assertThat(get(target).status()).as(target).isEqualTo(404);
    }
    Files.delete(site.resolve("src/a.txt"));
    Files.createSymbolicLink(site.resolve("src/a.txt"), top.resolve("secret.txt"));
    assertThat(get("/a.txt").status()).isEqualTo(404);
  }

  @Test
  void absoluteLinksStayInThePreviewAndAreNeverWritten() throws IOException {
    write("frontis.config.yml", "url: https://example.org");
    write("src/index.html", page("", "{{ '/a' | absolute_url }}"));
    serve();
    assertThat(get("/").page()).isEqualTo(preview.uri() + "a");
    assertThat(get("/sitemap.xml").body()).contains("<loc>" + preview.uri());
    Eventually.passes(() -> assertThat(results).isNotEmpty());
    assertThat(site.resolve("output")).doesNotExist();
    Frontis.build(BuildOptions.builder(site).build());
    assertThat(site.resolve("output/index.html")).hasContent("https://example.org/a");
    serve(BuildOptions.builder(site).environment("production"));
    assertThat(get("/").page()).isEqualTo("https://example.org/a");
  }

  @Test
  void saysWhyItCannotStartAndFreesItsPort() {
    serve();
    int port = preview.uri().getPort();
    InetSocketAddress taken = new InetSocketAddress(ANY_PORT.getAddress(), port);
    BuildOptions options = BuildOptions.builder(site).build();
    assertThatThrownBy(() -> Frontis.serve(options, taken, results::add))
        .isInstanceOf(DiagnosticException.class)
        .hasMessageContaining("port " + port + " is in use");
    preview.close();
    BuildOptions nowhere = BuildOptions.builder(top.resolve("nowhere")).build();
    assertThatThrownBy(() -> Frontis.serve(nowhere, taken, results::add))
        .hasMessageContaining("there is no such folder");
    preview = Frontis.serve(options, taken, results::add);
    assertThat(preview.uri().getPort()).isEqualTo(port);
  }

  @Test
  void followsABurstOfAThousandChanges() throws IOException {
    write("src/index.html", page("", "{{ collections.pages.resources.size }}"));
    serve();
    for (int i = 0; i < 1000; i++) {
      write("src/new/" + i % 50 + "/deep/" + i + ".html", page("", "page " + i));
    }
    awaitPage("/", "1001");
    write("src/new/49/deep/999.html", page("", "edited"));
    awaitPage("/new/49/deep/999/", "edited");
    Tree.delete(site.resolve("src/new"));
    awaitPage("/", "1");
  }

  @Test
  void followsFoldersThatAreMovedOrMadeAnew() throws IOException {
    Tree.write(top, "elsewhere/deep/p.txt", "1");
    serve();
    Files.move(top.resolve("elsewhere"), site.resolve("src/one"));
    awaitPage("/one/deep/p.txt", "1");
    Files.move(site.resolve("src/one"), site.resolve("src/two"));
    awaitPage("/two/deep/p.txt", "1");
    write("src/two/deep/q.txt", "2");
    awaitPage("/two/deep/q.txt", "2");
    Tree.delete(site);
    Eventually.passes(() -> assertThat(get("/").body()).contains("there is no such folder"));
    write("frontis.config.yml", "", "src/index.html", page("", "back"));
    awaitPage("/", "back");
    write("src/index.html", page("", "again"));
    awaitPage("/", "again");
  }

  @Test
  void noticesAnEditThatKeepsSizeAndTime() throws IOException {
    Path file = site.resolve("src/index.html");
    Files.setLastModifiedTime(file, FileTime.fromMillis(1000));
    serve();
    write("src/index.html", page("", "HOME"));
    Files.setLastModifiedTime(file, FileTime.fromMillis(1000));
    awaitPage("/", "HOME");
  }

  @Test
  void aSaveReachesEveryLinkToTheFile() throws IOException {
    Files.createSymbolicLink(site.resolve("src/twin.html"), Path.of("index.html"));
    serve();
    write("src/index.html", page("", "both"));
    awaitPage("/twin/", "both");
    Files.delete(site.resolve("src/twin.html"));
    write("src/index.html", page("", "one"));
    awaitPage("/", "one");
    assertThat(get("/twin/").status()).isEqualTo(404);
  }

  @Test
  void followsAConfigOutsideTheSiteThatIsBrokenAtFirst() throws IOException {
    Tree.write(top, "etc/more.yml", "title: [");
    write("src/index.html", page("", "{{ site.title }}"));
    serve(BuildOptions.builder(site).configFiles(List.of(top.resolve("etc/more.yml"))));
    assertThat(get("/").status()).isEqualTo(500);
    assertThat(get("/").body()).contains("more.yml:1:");
    for (String title : List.of("one", "two")) {
      Tree.write(top, "etc/more.tmp", "title: " + title);
      Files.move(
          top.resolve("etc/more.tmp"), top.resolve("etc/more.yml"), StandardCopyOption.ATOMIC_MOVE);
      awaitPage("/", title);
    }
  }

  @Test
  void followsAToolsFolderThatTheConfigIncludes() throws IOException {
    write("src/.well-known/a.txt", "1", "src/.extra/a.txt", "1");
    serve();
    write("src/.well-known/b.txt", "2");
    awaitPage("/.well-known/b.txt", "2");
    write("frontis.config.yml", "include: [.extra]");
    awaitPage("/.extra/a.txt", "1");
    write("src/.extra/b.txt", "2");
    awaitPage("/.extra/b.txt", "2");
  }

  @Test
  void reportsAnErrorInAPageThatNoOneOpens() throws IOException {
    serve();
    write("src/other.md", page("", "{% <b> %}"));
    Eventually.passes(
        () -> assertThat(results).anySatisfy(it -> assertThat(it.succeeded()).isFalse()));
    assertThat(get("/").page()).startsWith("home").contains("other.md:3:", "{% &lt;b&gt; %}");
    assertThat(get("/other/").status()).isEqualTo(500);
  }
}
