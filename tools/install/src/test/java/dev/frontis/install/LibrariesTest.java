package dev.frontis.install;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontis.api.DiagnosticException;
import dev.frontis.engine.Frontis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibrariesTest extends MavenFixture {
  private static final String FILTER =
      """
      import dev.frontis.api.site.*;
      public class %s implements LiquidFilter {
        public String name() { return getClass().getName().toLowerCase(java.util.Locale.ROOT); }
        public Object apply(Object input, java.util.List<Object> arguments, Context context) {
          return getClass().getResource("/" + input) != null;
        }
      }
      """;

  @BeforeEach
  void makeRepository() throws IOException {
    write("_config.yml", "title: T");
    write("index.html", "---\n---\n{{ 'kettle' | has }} {{ 'water' | has }} {{ 'cups' | has }}");
    release("org.tea:water:2.0", jar("water", new byte[0]), "");
    for (String version : new String[] {"1.0", "1.1"}) {
      release(
          "org.tea:kettle:" + version,
          jar("kettle", version.getBytes(UTF_8)),
          dependency("org.tea:water:2.0", "runtime") + dependency("org.tea:spec:1", "test"));
    }
    release("org.tea:cups:3", jar("plain", new byte[0]), "");
    host.put("/org/tea/cups/3/cups-3-blue.jar", jar("cups", new byte[0]));
    release("org.tea:leaky:1", jar("leaky", new byte[0]), dependency("org.tea:lost:1", "compile"));
    String moved = "<relocation><artifactId>water</artifactId></relocation>";
    String pom =
        "<project><modelVersion>4.0.0</modelVersion>%s<distributionManagement>%s</distributionManagement></project>";
    host.put(
        "/org/tea/aqua/2.0/aqua-2.0.pom",
        pom.formatted(xml("org.tea:aqua:2.0"), moved).getBytes(UTF_8));
  }

  private void plugin(String name, String lines) throws IOException {
    write("plugins/" + name + ".java", lines + "\n" + FILTER.formatted(name));
  }

  private String lockWithoutSums() throws IOException {
    return lock().replaceAll("sha256=\\w{64} |#.*\n", "");
  }

  @Test
  void theLockFollowsTheLines() throws IOException {
    String plain = "frontis.lock 1\n# Commit this file. \"frontis install\" gets what it names.\n";
    plugin("Has", "//DEPS org.tea:kettle:1.0, org.tea:cups:3:blue");
    plugin("Too", "//DEPS org.tea:kettle:1.0");
    assertThat(withMaven().install()).containsExactly("org.tea:cups:blue 3", "org.tea:kettle 1.0");
    assertThat(lockWithoutSums())
        .isEqualTo(
            """
            frontis.lock 2
            library org.tea:cups:blue for=org.tea:cups:3:blue version=3
            library org.tea:kettle for=org.tea:kettle:1.0 version=1.0
            library org.tea:water version=2.0
            """);

    host.requests.clear();
    withMaven().install();
    assertThat(host.requests).isEmpty();

    plugin("Has", "//DEPS org.tea:kettle:1.1");
    plugin("Too", "");
    withMaven().install();
    assertThat(lockWithoutSums()).contains("version=1.1", "water").doesNotContain("cups");

    plugin("Has", "");
    withMaven().install();
    assertThat(lock()).isEqualTo(plain);
  }

  private String problem() {
    return Frontis.build(options().build()).diagnostics().stream()
        .map(problem -> problem + "; " + problem.hint())
        .collect(Collectors.joining("\n"));
  }

  @Test
  void aBuildUsesWhatIsInstalledAndGetsNothingItself() throws IOException {
    String cure = "; run \"frontis install\"";
    plugin("Has", "//DEPS org.tea:kettle:1.0\n//DEPS org.tea:cups:3:blue");
    assertThat(problem())
        .endsWith("Has.java:1:8: error: org.tea:kettle:1.0 is not in frontis.lock" + cure);
    assertThat(host.requests).isEmpty();
    withMaven().install();
    assertThat(built()).isEqualTo("true true true");

    onAnotherMachine();
    assertThat(problem())
        .endsWith(
            "Has.java:2:8: error: org.tea:cups:blue 3 is not installed on this machine" + cure);
    assertThat(host.requests).isEmpty();
    withMaven().restorePlugins();
    assertThat(built()).isEqualTo("true true true");
    damage(".jar", "changed");
    withMaven().install();
    assertThat(built()).isEqualTo("true true true");

    plugin("Has", "//DEPS org.tea:kettle:1.1");
    assertThat(problem()).contains("Has.java:1:8: error: org.tea:kettle:1.1 is not in");
    withMaven().install();
    assertThat(built()).isEqualTo("true true false");
  }

  @Test
  void aFileThatWindowsSavedAsUnicodeHasItsLibrariesToo() throws IOException {
    plugin("Has", "//DEPS org.tea:kettle:1.0");
    Path file = site.resolve("plugins/Has.java");
    Files.writeString(file, "\uFEFF" + Files.readString(file).replace("\n", "\r\n"), UTF_16LE);
    withMaven().install();
    assertThat(built()).isEqualTo("true true false");
  }

  @Test
  void aSiteWithNoSuchLineKeepsItsLockAsItIs() throws IOException {
    plugin("Has", "");
    withMaven().install();
    assertThat(site.resolve("frontis.lock")).doesNotExist();

    write("frontis.lock", "frontis.lock 1\r\n# Mine\r\n");
    withMaven().update(true).install();
    assertThat(lock()).isEqualTo("frontis.lock 1\r\n# Mine\r\n");
    assertThat(host.requests).isEmpty();
  }

  @Test
  void aLibraryThatChangedIsRefusedUntilItIsAccepted() throws IOException {
    plugin("Has", "//DEPS org.tea:kettle:1.0");
    withMaven().install();
    String before = lock();

    onAnotherMachine();
    release("org.tea:water:2.0", jar("other", new byte[0]), "");
    String refusal = "org.tea:water 2.0 is not what frontis.lock records";
    assertThatThrownBy(() -> withMaven().install()).hasMessageContaining(refusal);
    assertThatThrownBy(() -> withMaven().restorePlugins()).hasMessageContaining(refusal);
    plugin("Has", "//DEPS org.tea:kettle:1.1");
    assertThatThrownBy(() -> withMaven().install()).hasMessageContaining(refusal);
    assertThat(lock()).isEqualTo(before);

    withMaven().update(true).install();
    assertThat(lock()).contains("version=1.1");
  }

  @Test
  void aLibraryThatMovedIsLockedUnderItsNewName() throws IOException {
    plugin("Has", "//DEPS org.tea:aqua:2.0");
    withMaven().installPlugins();
    assertThat(lockWithoutSums())
        .endsWith("library org.tea:water for=org.tea:aqua:2.0 version=2.0\n");
  }

  @Test
  void nothingIsGotForASafeSiteOrForJavaThatIsNoPlugin() throws IOException {
    write("plugins/Tool.java", "//DEPS org.tea:kettle:1.0\nclass Tool {}");
    withMaven().install();
    Files.delete(site.resolve("plugins/Tool.java"));
    plugin("Has", "//DEPS org.tea:kettle:1.0");
    new Installer(options().safe(true).build(), said::add, warning -> {})
        .environment(environment)
        .mavenSettings(folder.resolve("settings.xml"))
        .install();

    assertThat(site.resolve("frontis.lock")).doesNotExist();
    assertThat(host.requests).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "org.tea:kettle:1.0, org.tea:none:1, 2, cannot get the library",
    "org.tea:leaky:1, org.tea:kettle:1.0, 1, org.tea:lost",
    "org.tea:kettle:1.0, org.tea:kettle:1.1, 2, is another version of org.tea:kettle:1.0",
    "org.tea:kettle:1.0, org.tea:kettle, 2, does not name a library"
  })
  void aFaultIsShownAtItsLine(String first, String second, int line, String message)
      throws IOException {
    plugin("Has", "//DEPS " + first + "\n//DEPS " + second);

    assertThatThrownBy(() -> withMaven().install())
        .isInstanceOf(DiagnosticException.class)
        .hasMessageContainingAll("plugins/Has.java:" + line + ":8: error: ", message);
    assertThat(site.resolve("frontis.lock")).doesNotExist();
  }
}
