package dev.frontis.sitetests.sass;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.Frontis;
import dev.frontis.engine.Preview;
import dev.frontis.engine.testing.TestSite;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.SocketTimeoutException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BuiltInSassTest {
  @TempDir Path folder;

  private TestSite site(String... files) {
    String config = "theme: t\nsass: {style: compressed, sourcemap: never}";
    return TestSite.in(folder, "_config.yml", config, "_themes/t/_sass/_t.scss", "").with(files);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a { color: #333 + #111 }",
        "a { b&c { top: 0 } }",
        "a.b { top: 0 } c { @extend a.b }"
      })
  void whatOnlyLibSassTakesNamesTheCure(String scss) {
    site("a.scss", page("", scss));

    assertThat(Frontis.build(BuildOptions.builder(folder).build()).diagnostics())
        .singleElement()
        .satisfies(error -> assertThat(error.hint()).contains("sass.compiler: sassc"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@mixin m { @include m }\na { @include m }",
        "@function f($n) { @return g($n) }\n@function g($n) { @return f($n) }\na { top: f(1) }"
      })
  void endlessRecursionIsTheSheetsError(String scss) {
    assertThat(site("a.scss", page("", scss), "b.scss", page("", "b { top: 0 }")).fail())
        .containsExactly("a.scss: error: Sass: a mixin or a function calls itself without end");
  }

  /** Unless the loop is stopped, the request times out before the compiler does. */
  @Test
  void thePreviewGoesOnOnceAnEndlessLoopIsMended() throws IOException, InterruptedException {
    TestSite site = site("a.scss", page("", "@import 'p';"), "_sass/_p.scss", "@while true {}");
    try (Preview preview =
        Frontis.serve(
            BuildOptions.builder(folder).build(),
            new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
            result -> {})) {
      URL sheet = preview.uri().resolve("a.css").toURL();
      assertThatThrownBy(() -> read(sheet, 3000)).isInstanceOf(SocketTimeoutException.class);

      site.with("_sass/_p.scss", "a { top: 0 }");

      String css = "";
      for (int tries = 0; tries < 100 && !css.contains("a{top:0}"); tries++) {
        Thread.sleep(100);
        css = read(sheet, 60_000);
      }
      assertThat(css).contains("a{top:0}");
    }
  }

  private static String read(URL url, int millis) throws IOException {
    HttpURLConnection connection = (HttpURLConnection) url.openConnection(Proxy.NO_PROXY);
    connection.setReadTimeout(millis);
    try {
      return connection.getResponseCode() == 200
          ? new String(connection.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
          : "";
    } finally {
      connection.disconnect();
    }
  }

  @Test
  void anOldThemeCompilesInSilence() {
    String old =
        "@import 't';\n$w: 10px;\nb { width: $w / 2; color: lighten(#000, 20%) }"
            + "\ni { top: $w / 5 }".repeat(9);
    TestSite site = site("_config.yml", "theme: t\nsass: {style: nested}", "a.scss", page("", old));

    assertThat(site.build().file("a.css")).startsWith("b {\n  width: 5px;\n  color: #333");
    assertThat(site.problems()).isEmpty();
  }

  @Test
  void anImportIsSoughtBesideItsFileFirstButIsNeverASheet() {
    TestSite site =
        site(
            "_sass/_vars.scss", "$c: red;",
            "css/_vars.scss", "$c: blue;",
            "_sass/main.scss", "i { top: 0 }",
            "_sass/other/_index.scss", "p { top: 0 }",
            "css/other.scss", page("", "q { top: 0 }"),
            "css/main.scss",
                page("", "@use 'vars';\n@import 'main', 'other';\na { color: vars.$c }"));

    assertThat(site.build().file("css/main.css")).isEqualTo("i{top:0}p{top:0}a{color:blue}");
  }

  @Test
  void aThemesPartialFindsItsNeighbourBeforeTheSitesFile() {
    TestSite site =
        site(
            "_themes/t/_sass/lib/_all.scss", "@import 'base', 'lib/custom';",
            "_themes/t/_sass/lib/_base.scss", "a { top: 1px }",
            "_themes/t/_sass/lib/_custom.scss", "b { top: 1px }",
            "_sass/lib/_base.scss", "a { top: 2px }",
            "_sass/lib/_custom.scss", "b { top: 2px }",
            "_themes/t/assets/a.scss", page("", "@import 'lib/all';"));

    assertThat(site.build().file("assets/a.css")).isEqualTo("a{top:1px}b{top:2px}");
  }

  @Test
  void theCacheFollowsAFileThatChangesComesOrGoes() throws IOException {
    TestSite site = site("css/a.scss", page("", "@import 'p';"), "_sass/_p.scss", "a{top:1px}");
    assertThat(site.build().file("css/a.css")).isEqualTo("a{top:1px}");
    site.with("_sass/_p.scss", "@import 'q';", "_themes/t/_sass/_q.scss", "a{top:2px}");
    assertThat(site.build().file("css/a.css")).isEqualTo("a{top:2px}");
    site.with("_themes/t/_sass/_q.scss", "a{top:3px}");
    assertThat(site.build().file("css/a.css")).isEqualTo("a{top:3px}");
    site.with("css/_p.scss", "a{top:4px}");
    assertThat(site.build().file("css/a.css")).isEqualTo("a{top:4px}");
    Files.delete(folder.resolve("css/_p.scss"));
    assertThat(site.build().file("css/a.css")).isEqualTo("a{top:3px}");
    site.with("_sass/p.scss", "");
    assertThat(site.fail())
        .containsExactly("css/a.scss:3:9: error: this could mean _sass/_p.scss or _sass/p.scss");
  }

  @Test
  void aMissingImportIsAtItsLine() {
    assertThat(site("_sass/_p.scss", "\n@use 'gone';", "a.scss", page("", "@use 'p';")).fail())
        .containsExactly("_sass/_p.scss:2:1: error: Sass: Can't find stylesheet to import.");
  }

  @Test
  void aSiteCannotBringItsOwnCompiler() {
    TestSite site = site("bin/sass", "#!/bin/sh\n", "a.scss", page("", ""));
    folder.resolve("bin/sass").toFile().setExecutable(true);

    for (String name : List.of("bin/sass", "" + folder.resolve("bin/sass"), "sh", "no-sass")) {
      assertThat(site.with("_config.yml", "sass:\n  compiler: " + name).fail())
          .singleElement()
          .asString()
          .startsWith("_config.yml:2:")
          .endsWith("is not an installed Sass compiler");
    }
  }

  @Test
  void aSafeBuildUsesTheBuiltInCompilerWhateverTheConfigNames() {
    String config = "sass: {compiler: no-sass, style: compressed, sourcemap: never}";
    TestSite site = site("_config.yml", config, "a.scss", page("", "a { top: 1px + 2px }"));

    assertThat(site.build(options -> options.safe(true)).file("a.css")).isEqualTo("a{top:3px}");
  }
}
