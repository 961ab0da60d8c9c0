package dev.frontis.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import dev.frontis.api.DiagnosticException;
import dev.frontis.engine.Frontis;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fixture's host is the public one, where a stranger has a gem of each private name. */
class GemSourcesTest extends InstallFixture {
  private static final String PUBLIC = "source 'https://rubygems.org'\n";
  private final Host own = new Host();

  @BeforeEach
  void publish() throws IOException {
    write("_config.yml", "theme: paper");
    release(host, "paper", "9.0");
    release(own, "paper", "1.0");
  }

  @AfterEach
  void stopOwn() {
    own.close();
  }

  private byte[] release(Host server, String name, String version, String... needs)
      throws IOException {
    StringBuilder metadata = new StringBuilder("dependencies:\n");
    for (String need : needs) {
      metadata.append(Archives.dependency(need, "runtime", ">=", "0"));
    }
    byte[] gem =
        Archives.gem(
            metadata.toString(), "_layouts/default.html", server == own ? "ours" : "public");
    server.put("/gems/" + name + "-" + version + ".gem", gem);
    server.put("/info/" + name, ("---\n" + version + " |ruby:>= 2\n").getBytes(UTF_8));
    return gem;
  }

  private void gemfile(String ruby) throws IOException {
    write("Gemfile", ruby.replace("OWN", own.url()));
  }

  private void withLibraries() throws IOException {
    Files.delete(site.resolve("_config.yml"));
    write("bridgetown.config.yml", "title: T");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        PUBLIC + "source 'OWN' do\n  gem 'paper'\nend",
        PUBLIC + "gem 'paper', source: 'OWN/'",
        PUBLIC + "gem 'paper', :source => 'OWN'",
        "source 'OWN'\ngem 'paper'",
        "source 'OWN'",
        PUBLIC + "source 'OWN'\ngem 'paper'",
        PUBLIC + "source 'OWN' do\n  gem 'all-our-themes'\nend"
      })
  void aThemeComesFromItsOwnServerOnEveryMachine(String ruby) throws IOException {
    gemfile(ruby);

    assertThat(installer().install()).containsExactly("paper 1.0");
    assertThat(host.requests).isEmpty();
    assertThat(lock()).startsWith("frontis.lock 1\n").contains(" source=" + own.url() + " ");

    onAnotherMachine();
    installer().install();
    assertThat(built()).isEqualTo("ours");
    assertThat(host.requests).isEmpty();
  }

  @Test
  void aSiteWithNoGemfileHasTheSourcesThatItsCheckoutsGemfileGives() throws IOException {
    write("../.git/HEAD", "");
    write("../Gemfile", PUBLIC + "gem 'paper', source: '" + own.url() + "'");

    assertThat(installer().install()).containsExactly("paper 1.0");
    assertThat(host.requests).isEmpty();
  }

  @Test
  void whatItsServerLacksIsNotSoughtElsewhere() throws IOException {
    gemfile(PUBLIC + "gem 'paper', source: 'OWN'");
    own.on("/info/paper", Host.status(404));
    assertRefused("there is no gem paper at " + own.url());

    gemfile(PUBLIC + "source 'OWN'");
    assertRefused(own.url() + " does not say which gems it has");

    own.on("/info/paper", Host.status(500));
    assertRefused("answered 500");

    gemfile(PUBLIC + "gem 'paper', source: ENV['GEMS']");
    assertRefused("the Gemfile computes its source");

    gemfile(PUBLIC + "git 'OWN/paper.git' do\n  gem 'paper'\nend");
    assertRefused("a place that Frontis does not read");
    assertThat(host.requests).isEmpty();
  }

  @Test
  void aPublicThemeIsTakenOnceThePrivateServerShowsThatItLacksIt() throws IOException {
    gemfile(PUBLIC + "source 'OWN'\ngem 'paper'");
    own.on("/info/paper", Host.status(404));
    own.put("/versions", "created_at: 2026-01-01\n---\n".getBytes(UTF_8));

    assertThat(installer().install()).containsExactly("paper 9.0");
    assertThat(built()).isEqualTo("public");
  }

  @Test
  void twoPrivateServersThatHaveAGemAreRefused() throws IOException {
    gemfile("source 'OWN'\nsource '" + host.url() + "'");

    assertRefused(" have it");
  }

  @Test
  void gemfileLockSettlesAComputedSource() throws IOException {
    gemfile(PUBLIC + "source ENV['GEMS'] do\n  gem 'paper'\nend");
    write("Gemfile.lock", "GEM\n  remote: " + own.url() + "/\n  specs:\n    paper (1.0)\n");

    assertThat(installer().install()).containsExactly("paper 1.0");
    assertThat(host.requests).isEmpty();
  }

  @Test
  void aLockedPublicGemIsNotUsedOnceTheGemfileNamesAnotherSource() throws IOException {
    release(host, "paper", "1.0");
    installer().install();
    gemfile(PUBLIC + "gem 'paper', source: 'OWN'");

    assertThat(Frontis.build(options().build()).diagnostics().toString())
        .contains("paper 1.0 is the public gem, but the Gemfile gives it another source");

    installer().install();
    assertThat(built()).isEqualTo("ours");
  }

  @Test
  void aLockedPrivateGemGoesPublicOnlyOnRequest() throws IOException {
    gemfile("source 'OWN'");
    installer().install();
    gemfile(PUBLIC);

    assertThatThrownBy(() -> installer().install()).hasMessageContaining("no longer names");
    assertThat(host.requests).isEmpty();
    assertThat(installer().update(true).install()).containsExactly("paper 9.0");
  }

  @Test
  void whatAPrivateGemNeedsIsSoughtBesideItFirst() throws IOException {
    withLibraries();
    gemfile(PUBLIC + "gem 'open'\ngem 'cards', source: 'OWN'");
    release(host, "open", "9.0", "shared", "common");
    release(own, "cards", "1.0", "inner", "words");
    release(own, "inner", "1.0", "shared");
    for (String name : List.of("inner", "shared", "words", "common")) {
      release(host, name, "9.0");
    }
    release(own, "shared", "1.0");
    release(own, "common", "1.0");

    List<String> expected =
        List.of("cards 1.0", "common 9.0", "inner 1.0", "open 9.0", "shared 1.0", "words 9.0");
    assertThat(installer().install()).isEqualTo(expected);
    assertThat(installer().install()).isEqualTo(expected);
    assertThat(host.requests).noneMatch(path -> path.matches(".*(cards|inner|shared).*"));
  }

  @Test
  void aGemInTheRepositoryThatNeedsItIsNotTakenFromTheServer() throws IOException {
    withLibraries();
    gemfile(PUBLIC + "gem 'cards', github: 'tea/cards'");
    host.put(
        "/tea/cards/zip/HEAD",
        Archives.zip(
            "", "c/cards.gemspec", "s.add_dependency 'paper'", "c/paper/paper.gemspec", ""));

    assertThat(installer().install()).containsExactly("cards tea/cards@HEAD");
    assertThat(said).anyMatch(line -> line.contains("the gem paper is left out"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLoginGoesToItsServerAndNowhereElse(boolean inAddress) throws IOException {
    gemfile("source '" + own.url().replace("//", inAddress ? "//me:s%40cret@" : "//") + "'");
    if (!inAddress) {
      environment.put("BUNDLE_LOCALHOST", "me:s@cret");
    }
    own.once("/info/paper", Host.status(401));
    assertThatThrownBy(() -> installer().install())
        .isInstanceOfSatisfying(
            DiagnosticException.class,
            e -> assertThat(e.diagnostic().hint()).contains("BUNDLE_LOCALHOST"))
        .hasMessageContaining("answered 401")
        .hasMessageNotContaining("cret");

    List<String> logins = new CopyOnWriteArrayList<>();
    byte[] gem = release(own, "paper", "1.0");
    own.on(
        "/gems/paper-1.0.gem",
        exchange -> {
          logins.add(login(exchange));
          Host.status(302, "Location", host.url() + "/storage").handle(exchange);
        });
    host.on(
        "/storage",
        exchange -> {
          logins.add(login(exchange));
          Host.send(exchange, gem);
        });
    installer().install();

    assertThat(logins).containsExactly("me:s@cret", "");
    assertThat(lock() + said).doesNotContain("cret");
  }

  private static String login(HttpExchange exchange) {
    String header = exchange.getRequestHeaders().getFirst("Authorization");
    return header == null ? "" : new String(Base64.getDecoder().decode(header.substring(6)), UTF_8);
  }
}
