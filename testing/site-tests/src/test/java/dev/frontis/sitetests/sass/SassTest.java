package dev.frontis.sitetests.sass;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What holds for the built-in compiler and for an installed one alike. */
class SassTest {
  @TempDir Path folder;

  /** Returns the lines under "sass" in the config that choose the compiler. */
  String compiler() {
    return "";
  }

  TestSite site(String sass, String... files) {
    String config = "color: red\nsass:\n  style: :compressed\n  " + compiler() + sass;
    return TestSite.in(folder.resolve("site"), "_config.yml", config).with(files);
  }

  @Test
  void theEntryGoesThroughLiquidAndGetsAMapButNoLayout() {
    TestSite site =
        site(
                "",
                "_layouts/l.html",
                "wrapped",
                "_sass/_p.scss",
                "a { color: $c; }",
                "css/a.scss",
                page("layout: l", "$c: {{ site.color }};\n@import \"p\";"),
                "css/b.sass",
                page("", "b\n  top: 0"),
                "css/c.scss",
                "copied")
            .build();

    assertThat(site.files())
        .containsOnlyKeys("css/a.css", "css/a.css.map", "css/b.css", "css/b.css.map", "css/c.scss");
    assertThat(site.file("css/a.css"))
        .isEqualTo("a{color:red}\n\n/*# sourceMappingURL=a.css.map */");
    assertThat(site.file("css/b.css")).startsWith("b{top:0}");
    assertThat(site.file("css/a.css.map"))
        .contains("\"_sass/_p.scss\"")
        .doesNotContain(folder.getFileName().toString());
  }

  @Test
  void importsComeFromTheSettingsTheThemeTheEntryAndTheTop() {
    TestSite site =
        site(
                "sourcemap: never\n  sass_dir: _s\n  load_paths: [node_modules/*/lib]\ntheme: t",
                "_s/_one.scss",
                "a{top:1px}",
                "node_modules/x/lib/_two.scss",
                "b{top:2px}",
                "_themes/t/_sass/_one.scss",
                "a{top:9px}",
                "_themes/t/_sass/_three.scss",
                "i{top:3px}",
                "css/_four.scss",
                "p{top:4px}",
                "_other/_five.scss",
                "q{top:5px}",
                "css/a.scss",
                page("", "@import 'one', 'two', 'three', 'four', '_other/five';"))
            .build();

    assertThat(site.files()).containsOnlyKeys("css/a.css");
    assertThat(site.file("css/a.css"))
        .isEqualTo("a{top:1px}b{top:2px}i{top:3px}p{top:4px}q{top:5px}");
  }

  @Test
  void aByteOrderMarkIsDroppedOrMadeACharset() {
    String[] entry = {"a.scss", page("", "a { content: \"é\"; }")};

    assertThat(site("", entry).build().file("a.css")).startsWith("a{content:\"é\"}");
    assertThat(site("add_charset: true", entry).build().file("a.css"))
        .startsWith("@charset \"UTF-8\";a{");
  }

  @Test
  void aMapIsAmongThePagesOnceItsStyleSheetIsRendered() {
    String list = page("", "{{ site.pages | map: 'url' | join }}");
    TestSite site = site("", "a.html", list, "m.scss", page("", ""), "z.html", list).build();

    assertThat(site.file("a.html")).isEqualTo("/a.html /m.css /z.html");
    assertThat(site.file("z.html")).isEqualTo("/a.html /m.css /z.html /m.css.map");
  }

  @Test
  void theFiltersCompileText() {
    TestSite site =
        site("", "a.html", page("css: 'a { b { top: 0 } }'", "{{ page.css | scssify }}")).build();

    assertThat(site.file("a.html")).isEqualTo("a b{top:0}");
  }

  @Test
  void anErrorIsAtItsLineInTheEntryOrThePartial() {
    List<String> problems =
        site(
                "",
                "_sass/_p.scss",
                "a { top: 0 }\n\nb { top: $gone }",
                "a.scss",
                page("k: v", "\n{% comment %}\n\n{% endcomment %}\na { top: $gone }"),
                "b.scss",
                page("", "@import 'p';"),
                "c.scss",
                page("", "a { top: 0 }\nb { color: ${{ site.color }} }"))
            .fail();

    assertThat(problems)
        .map(problem -> problem.substring(0, problem.indexOf(" Undefined variable")))
        .containsExactly(
            "_sass/_p.scss:3:10: error: Sass:",
            "a.scss:8:10: error: Sass:",
            "c.scss:4:1: error: Sass:");
  }

  @Test
  void aWarningIsShownAtItsLineInEveryBuild() {
    TestSite site = site("", "_sass/_p.scss", "\n@warn 'old';", "a.scss", page("", "@import 'p';"));

    for (int build = 0; build < 2; build++) {
      assertThat(site.build().problems())
          .singleElement()
          .asString()
          .matches("_sass/_p.scss:2:.: warning: Sass: old");
    }
  }

  @Test
  void pathsMayHoldEscapesAndCommas() {
    TestSite site =
        TestSite.in(
            folder.resolve("a%2Fb, é"),
            "_config.yml",
            "sass:\n  " + compiler() + "style: compressed");
    site.with(
        "_sass/x, y/_p.scss",
        "a { top: 0 }",
        "c%2Fd/a.scss",
        page("permalink: /a.css", "@import 'x, y/p';"));

    assertThat(site.build().file("a.css")).startsWith("a{top:0}");
    assertThat(site.file("a.css.map")).contains("\"_sass/x, y/_p.scss\"");
    assertThat(site.with("_sass/x, y/_p.scss", "\na { top: $gone }").fail())
        .singleElement()
        .asString()
        .startsWith("_sass/x, y/_p.scss:2:10: error");
  }

  @Test
  void nothingOutsideTheSiteIsImported() {
    TestSite.in(folder, "_secret.scss", "$secret: red;");
    String[] files = {
      "_sass/_p.scss", "", "a.scss", page("", "@import '../../secret';\na { color: $secret }")
    };

    assertThat(site("", files).fail())
        .singleElement()
        .asString()
        .matches("a.scss[:0-9]*: error: this imports .*")
        .endsWith("which is outside the site");
    assertThat(site("load_paths: [..]", files).fail())
        .containsExactly("a.scss: error: \"..\" leads outside the site");
  }
}
