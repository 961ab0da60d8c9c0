package dev.frontis.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontis.engine.internal.lock.Installed;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GemThemeTest extends InstallFixture {
  private final StringBuilder index = new StringBuilder("---\n");

  private String release(String name, String version, String metadata) throws IOException {
    byte[] gem =
        Archives.gem(
            metadata, "_layouts/default.html", version + " {{ content }}", "lib/a.rb", "abort");
    host.put("/gems/" + name + "-" + version + ".gem", gem);
    index.append(
        version + " jekyll:>= 3.5&< 5.0|checksum:" + Archives.sha256(gem) + ",ruby:>= 2\n");
    host.put("/info/" + name, index.toString().getBytes(UTF_8));
    return Archives.sha256(gem);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "paper | `` | `` | 2.10.0",
        "minima | `` | `` | 2.5.1",
        "minima | gem 'minima' | `` | 2.5.1",
        "minima | gem 'minima', '~> 2.5' | `` | 2.10.0",
        "minima | gem 'minima', '~> 2.5';gem 'github-pages' | `` | 2.5.1",
        "minima | gem \"minima\", \"~> 2.5.0\" # old | `` | 2.5.2",
        "minima | gem 'minima', '3.0.0.dev' | `` | 3.0.0.dev",
        "minima | gem 'minima', '~> 2.0' | `GEM;  specs:;    minima (2.0.0);` | 2.0.0"
      })
  void theVersionIsChosenInOrder(String name, String gemfile, String bundled, String expected)
      throws IOException {
    for (String version : List.of("2.0.0", "2.10.0", "2.5.1", "2.5.2", "3.0.0.dev", "4.0-java")) {
      release(name, version, "");
    }
    write("_config.yml", "theme: " + name);
    write("Gemfile", gemfile.replace(';', '\n'));
    write("Gemfile.lock", bundled.replace(";", "\r\n"));

    assertThat(installer().install()).containsExactly(name + " " + expected);
    assertThat(built()).isEqualTo(expected + " Tea");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lost", "emptied", "changed"})
  void aDamagedCopyIsRestored(String how) throws IOException {
    release("paper", "1.0", "");
    write("_config.yml", "theme: paper");
    installer().install();
    String before = lock();
    damage("default.html", how);

    installer().install();

    assertThat(built()).isEqualTo("1.0 Tea");
    assertThat(lock()).isEqualTo(before);
    host.requests.clear();
    installer().install();
    assertThat(host.requests).isEmpty();
  }

  @Test
  void theLockHoldsTheVersionUntilAnUpdate() throws IOException {
    String needs =
        Archives.dependency("jekyll-sitemap", "runtime", "~>", "1.0")
            + Archives.dependency("rake", "development", ">=", "0");
    String sum = release("paper", "1.0", "dependencies:\n" + needs + "description: Plain\n");
    write("_config.yml", "theme: paper\nurl: https://example.org");
    installer().install();
    assertThat(lock()).endsWith("gem paper needs=jekyll-sitemap sha256=" + sum + " version=1.0\n");
    assertThat(said).contains("Getting paper 1.0");

    release("paper", "2.0", "");
    onAnotherMachine();
    installer().install();
    installer().install();
    assertThat(built()).isEqualTo("1.0 Tea");
    assertThat(site.resolve("_site/sitemap.xml")).exists();
    assertThat(host.requests).containsExactly("/gems/paper-1.0.gem");

    assertThat(installer().update(true).install()).containsExactly("paper 2.0");
  }

  @Test
  void aMirrorNeedsNoIndexForAVersionThatIsKnown() throws IOException {
    release("minima", "2.5.1", "");
    host.on("/info/minima", Host.status(404));
    write("_config.yml", "theme: minima");

    assertThat(installer().install()).containsExactly("minima 2.5.1");
  }

  @Test
  void aGemMustBeWhatEachRecordOfItSays() throws IOException {
    write("_config.yml", "theme: paper");
    String sum = release("paper", "1.0", "");
    host.put("/gems/paper-1.0.gem", Archives.gem("", "_layouts/default.html", "other"));
    assertRefused("is not what the host's index records");

    write("Gemfile.lock", "CHECKSUMS\n  paper (1.0) sha256=" + sum);
    assertRefused("is not what Gemfile.lock records");

    write("frontis.lock", "frontis.lock 1\ngem paper version=1.0 sha256=" + sum);
    assertThatThrownBy(() -> installer().install())
        .hasMessageContaining("what frontis.lock records");
  }

  @Test
  void whatCannotBeHadIsReportedAtTheConfigsLine() throws IOException {
    write("_config.yml", "title: T\ntheme: paper");
    assertRefused("_config.yml:2:1: error: there is no gem paper");

    release("paper", "1.0", "");
    write("Gemfile", "gem 'paper', '>= 2'");
    assertRefused("no version of the gem paper is >= 2");

    write("Gemfile", "gem 'paper', path: '../paper'");
    assertRefused("a place that Frontis does not read");

    write("_config.yml", "theme: ../paper");
    assertRefused("is not the name of a gem");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../../../../out", "/out", "a/../../out", "a\\..\\..\\out", "C:/out"})
  void aPathThatLeadsOutIsRefused(String path) throws IOException {
    write("_config.yml", "theme: minima");
    host.put("/gems/minima-2.5.1.gem", Archives.gem("", path, "x"));

    assertRefused("leads out of its folder");
  }

  @Test
  void aPageInPlaceOfAGemIsRefused() throws IOException {
    write("_config.yml", "theme: minima");
    host.put("/gems/minima-2.5.1.gem", "<h1>Please sign in</h1>".getBytes(UTF_8));

    assertRefused("cannot unpack minima 2.5.1");
  }

  @Test
  void aLinkIsLeftOutAndNothingIsWrittenThroughIt() throws IOException {
    write("_config.yml", "theme: minima");
    host.put(
        "/gems/minima-2.5.1.gem",
        Archives.gem("", "_layouts", "->" + site, "_layouts/default.html", "L"));

    installer().install();

    assertThat(said)
        .anyMatch(line -> line.contains("links in minima 2.5.1 are left out: _layouts"));
    assertThat(site.resolve("default.html")).doesNotExist();
    assertThat(built()).isEqualTo("L");
  }

  @Test
  void aThemeInTheSiteNeedsNothingAndOneThatIsDroppedLeavesTheLock() throws IOException {
    release("paper", "1.0", "");
    write("_config.yml", "theme: paper");
    installer().install();
    write("_themes/paper/_layouts/default.html", "own");

    assertThat(installer().install()).isEmpty();
    assertThat(lock()).doesNotContain("paper");
  }

  @Test
  void aBridgetownSiteGetsItsPlainRubyGemsAndWhatTheyNeed() throws IOException {
    write("bridgetown.config.yml", "title: T");
    write(
        "config/initializers.rb",
        "Bridgetown.configure do\n  init :\"bridgetown-feed\"\n  init :ssr\nend");
    write(
        "Gemfile",
        """
        gem "bridgetown", "~> 1.3"
        gem "bridgetown-feed"
        gem "puma"
        gem "cards", "1.0"
        group :test, optional: true do
          gem "spec"
        end
        """);
    String needs =
        Archives.dependency("words", "runtime", "=", "2.0")
            + Archives.dependency("fast", "runtime", "=", "3.0");
    host.put(
        "/gems/cards-1.0.gem", Archives.gem("dependencies:\n" + needs, "layouts/card.erb", "C"));
    host.put("/gems/words-2.0.gem", Archives.gem("extensions: []", "lib/words.rb", "W"));
    host.put("/gems/fast-3.0.gem", Archives.gem("extensions:\n- ext/extconf.rb", "lib/f.rb", "F"));

    assertThat(installer().install()).containsExactly("cards 1.0", "words 2.0");

    Map<String, Path> gems = Installed.in(site, options().build()).gems();
    assertThat(gems.get("cards").resolve("layouts/card.erb")).hasContent("C");
    assertThat(said).anyMatch(line -> line.contains("fast is left out, since it has native code"));
  }
}
