package dev.frontis.install;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.plugin.Plugins;
import dev.frontis.engine.Frontis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginsTest extends MavenFixture {
  private static final String CONVERTER =
      """
      package %s;
      public class Shout implements dev.frontis.api.site.Converter {
        public String name() { return "shout"; }
        public java.util.Set<String> extensions() { return java.util.Set.of("shout"); }
        public String convert(String text, dev.frontis.api.site.Resource resource, dev.frontis.api.site.Context context) {
          return text + (Shout.class.getResource("/library.txt") == null ? "?" : "!");
        }
      }
      """;

  @BeforeEach
  void makeRepository() throws IOException {
    write("_config.yml", "title: T");
    Files.delete(site.resolve("index.html"));
    write("index.shout", "---\n---\nTea");
    release("org.tea:library:2.0", jar("library.txt", new byte[0]), "");
  }

  private void releasePlugin(String coordinates, String packageName) throws IOException {
    Path source = Files.writeString(folder.resolve("Shout.java"), CONVERTER.formatted(packageName));
    String[] arguments = {"-proc:none", "-d", folder.toString(), source.toString()};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    String path = packageName.replace('.', '/') + "/Shout.class";
    release(
        coordinates,
        jar(
            path,
            Files.readAllBytes(folder.resolve(path)),
            "META-INF/extensions.idx",
            (packageName + ".Shout").getBytes(UTF_8)),
        dependency("org.tea:library:2.0", "runtime")
            + dependency("org.tea:spec:1", "test")
            + dependency("dev.frontis:frontis-api:0.1.0", "compile"));
  }

  @Test
  void aThirdPartysPluginIsAddedRestoredAndRemovedWithItsLibraries() throws IOException {
    releasePlugin("org.tea:shout:1.0", "tea");
    withMaven().addPlugin("org.tea:shout:1.0");
    assertThat(lock().replaceAll("sha256=\\w{64} ", ""))
        .endsWith(
            "jar org.tea:library version=2.0\njar org.tea:shout version=1.0\nplugin org.tea:shout version=1.0\n");
    assertThat(built()).isEqualTo("Tea!");

    onAnotherMachine();
    assertThat(Frontis.build(options().build()).diagnostics())
        .singleElement()
        .extracting(Diagnostic::hint)
        .isEqualTo("run \"frontis install\"");
    assertThat(Frontis.build(options().safe(true).build()).succeeded()).isTrue();
    assertThat(site.resolve("_site/index.shout")).hasContent("Tea");
    assertThat(host.requests).isEmpty();
    withMaven().install();
    assertThat(built()).isEqualTo("Tea!");

    damage(".jar", "changed");
    withMaven().install();
    assertThat(built()).isEqualTo("Tea!");

    onAnotherMachine();
    release("org.tea:library:2.0", jar("other.txt", new byte[0]), "");
    assertThatThrownBy(() -> withMaven().install())
        .hasMessageContaining("org.tea:library 2.0 is not what frontis.lock records");

    withMaven().removePlugin("org.tea:shout");
    assertThat(lock()).doesNotContain("org.tea");
  }

  @Test
  void anOptionalPluginThatDidNotComeWithFrontisIsResolvedToo() throws IOException {
    releasePlugin(
        "dev.frontis:frontis-plugin-images:" + Plugins.frontisVersion(),
        "dev.frontis.plugins.images");

    Properties saved = (Properties) System.getProperties().clone();
    System.clearProperty("frontis.optional");
    try {
      withMaven().addPlugin("images");

      assertThat(lock()).endsWith("\nplugin images\n");
      assertThat(built()).isEqualTo("Tea!");
      for (String how : List.of("lost", "changed")) {
        damage("library-2.0.jar", how);
        withMaven().install();
        assertThat(built()).isEqualTo("Tea!");
      }
      assertThatThrownBy(() -> withMaven().addPlugin("asciidoc"))
          .isInstanceOfSatisfying(
              DiagnosticException.class,
              e -> assertThat(e.diagnostic().hint()).contains("copy its \"optional\" folder"));
    } finally {
      System.setProperties(saved);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "rubby, there is no plugin",
    "org.tea:shout, there is no plugin",
    "org.tea:none:1, cannot get the plugin",
    "org.tea:library:2.0, is not a plugin",
    "org.tea:..:1, does not name an artifact"
  })
  void whatIsNoPluginIsNotAdded(String name, String message) {
    assertThatThrownBy(() -> withMaven().addPlugin(name))
        .isInstanceOf(DiagnosticException.class)
        .hasMessageContaining(message);
    assertThat(site.resolve("frontis.lock")).doesNotExist();
  }
}
