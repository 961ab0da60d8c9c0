package dev.frontis.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpHandler;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RemoteThemeTest extends InstallFixture {
  private static final String PATH = "/tea/paper/zip/HEAD";
  private static final String COMMIT = "c".repeat(40);

  private byte[] zip;

  private static byte[] theme(String top, String layout) throws IOException {
    return Archives.zip(COMMIT, top + "/_layouts/default.html", layout);
  }

  @BeforeEach
  void publish() throws IOException {
    write("_config.yml", "remote_theme: tea/paper");
    zip = theme("paper-main", "[{{ content }}]");
    host.put(PATH, zip);
  }

  @ParameterizedTest
  @CsvSource({
    "tea/paper, HEAD",
    "tea/paper@v1.0, v1.0",
    "tea/paper@fix/menu, fix/menu",
    "https://github.com/tea/paper.git, HEAD"
  })
  void aRepositoryIsInstalledAtItsRef(String setting, String ref) throws IOException {
    write("_config.yml", "theme: minima\nremote_theme: " + setting);
    host.put("/tea/paper/zip/" + ref, zip);

    assertThat(installer().install()).containsExactly("tea/paper@" + ref);
    assertThat(lock()).contains("commit=" + COMMIT, "sha256=" + Archives.sha256(zip));
    assertThat(built()).isEqualTo("[Tea]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"paper", "tea/..", "tea/paper@../../x", "tea/paper?x", "http://localhost/a/b"})
  void whatNamesNoRepositoryIsNotAskedFor(String setting) throws IOException {
    write("_config.yml", "remote_theme: " + setting);

    assertRefused("does not name a repository");
    assertThat(host.requests).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"lost", "emptied", "changed"})
  void aDamagedCopyIsRestored(String how) throws IOException {
    installer().install();
    String before = lock();
    damage("default.html", how);

    installer().install();

    assertThat(built()).isEqualTo("[Tea]");
    assertThat(lock()).isEqualTo(before);
    host.requests.clear();
    installer().install();
    assertThat(host.requests).isEmpty();
  }

  @Test
  void theLockedCommitIsRestoredAfterTheBranchHasMoved() throws IOException {
    installer().install();
    String before = lock();
    host.put(PATH, theme("paper-main", "new"));
    onAnotherMachine();
    assertThatThrownBy(() -> installer().install()).hasMessageContaining("not what frontis.lock");

    host.put("/tea/paper/zip/" + COMMIT, theme("paper-" + COMMIT, "[{{ content }}]"));
    installer().install();
    assertThat(built()).isEqualTo("[Tea]");
    assertThat(lock()).isEqualTo(before);

    installer().update(true).install();
    assertThat(built()).isEqualTo("new");
  }

  @Test
  void aGemfileMayTakeTheThemeFromGitHub() throws IOException {
    write("_config.yml", "theme: paper");
    write("Gemfile", "gem 'paper', :git => 'https://github.com/tea/paper.git', branch: 'main'");
    write(
        "Gemfile.lock",
        "GIT\n  remote: r\n  revision: " + COMMIT + "\n  specs:\n    paper (1.0)\n");
    host.put("/tea/paper/zip/" + COMMIT, zip);

    installer().install();

    assertThat(built()).isEqualTo("[Tea]");
  }

  @Test
  void redirectsAreFollowedButNotForEverNorToAFile() throws IOException {
    host.on(PATH, Host.status(302, "Location", PATH));
    assertRefused("redirects without end");
    host.on(PATH, Host.status(302, "Location", site.resolve("index.html").toUri().toString()));
    assertRefused("not safe to follow");

    host.on(PATH, Host.status(301, "Location", "../../moved?token=1"));
    host.put("/tea/moved", zip);
    assertThat(installer().install()).hasSize(1);
  }

  @Test
  void aPassingFaultIsTriedAgain() throws IOException {
    host.once(PATH, Host.status(429, "Retry-After", "0"));
    host.once(PATH, cutShort());

    installer().install();

    assertThat(host.requests).hasSize(3);
    assertThat(built()).isEqualTo("[Tea]");
  }

  private HttpHandler cutShort() {
    return exchange -> {
      exchange.sendResponseHeaders(200, zip.length);
      exchange.getResponseBody().write(zip, 0, zip.length / 2);
      exchange.getResponseBody().flush();
      throw new IOException("hanging up");
    };
  }

  @Test
  void aLastingFaultIsAnError() throws IOException {
    host.on(PATH, Host.status(404));
    assertRefused("there is no archive at " + host.url() + PATH);
    host.on(PATH, Host.status(403));
    assertRefused("the host answered 403");
    host.on(PATH, Host.status(429, "Retry-After", "3600"));
    assertRefused("the host answered 429");
    assertThat(host.requests).hasSize(3);

    host.on(PATH, cutShort());
    assertRefused("cannot download");
    host.put(PATH, Arrays.copyOf(zip, zip.length / 2));
    assertRefused("cannot unpack");
  }

  @Test
  void anArchiveThatIsHugeOrLeadsOutIsRefused() throws IOException {
    host.put(PATH, new byte[100_001]);
    assertRefused("is larger than");
    host.put(PATH, Archives.zip("", "p/a", "x".repeat(150_000), "p/b", "x".repeat(150_000)));
    assertRefused("unpacks to more than");
    host.put(
        PATH,
        Archives.zip(
            "", Stream.iterate(0, i -> i + 1).limit(42).map(i -> "p/" + i).toArray(String[]::new)));
    assertRefused("more than 20 files");
    host.put(PATH, Archives.zip("", "p/../../../../out", "x"));
    assertRefused("leads out of its folder");
    host.put(PATH, Archives.zip("", "p/" + folder.resolve("out"), "x"));
    assertRefused("leads out of its folder");
  }

  @Test
  void aLinkPublishesNothing() throws IOException {
    host.put(
        PATH,
        Archives.zip(
            "",
            "p/_layouts/default.html",
            "L",
            "p/assets/key",
            "->" + site.resolve("_config.yml")));

    installer().install();

    assertThat(built()).isEqualTo("L");
    assertThat(site.resolve("_site/assets/key")).doesNotExist();
  }

  @Test
  void installsAtTheSameTimeLeaveOneWholeCopy() throws IOException {
    Stream.generate(
            () ->
                CompletableFuture.supplyAsync(
                    installer()::install, task -> new Thread(task).start()))
        .limit(4)
        .toList()
        .forEach(CompletableFuture::join);

    assertThat(built()).isEqualTo("[Tea]");
    assertThat(cache.resolve("installed").toFile().listFiles(File::isDirectory)).hasSize(1);
  }

  @Test
  void aProxyIsUsedWithItsLoginUnlessTheHostIsExempt() throws IOException {
    try (Host proxy = new Host()) {
      String login = "Basic " + Base64.getEncoder().encodeToString("me:p@ss".getBytes(UTF_8));
      proxy.on(
          PATH,
          exchange -> {
            if (login.equals(exchange.getRequestHeaders().getFirst("Proxy-Authorization"))) {
              Host.send(exchange, zip);
            } else {
              Host.status(407, "Proxy-Authenticate", "Basic realm=\"tea\"").handle(exchange);
            }
          });
      environment.put("HTTP_PROXY", proxy.url().replace("//", "//me:p%40ss@"));
      installer().install();
      assertThat(proxy.requests).containsOnly(host.url() + PATH);
      assertThat(host.requests).isEmpty();

      environment.put("no_proxy", "example.org, localhost");
      installer().update(true).install();
      assertThat(host.requests).containsExactly(PATH);
    }
  }
}
