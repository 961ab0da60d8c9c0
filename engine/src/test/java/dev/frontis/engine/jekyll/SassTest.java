package dev.frontis.engine.jekyll;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.frontis.engine.testing.TestSite;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs with whichever compiler is installed, so it asserts nothing of their own wording. */
class SassTest {
  @TempDir Path folder;

  @BeforeEach
  void needsACompiler() {
    boolean installed =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .flatMap(path -> Stream.of(new File(path, "sass"), new File(path, "sassc")))
            .anyMatch(File::canExecute);
    assumeTrue(installed || Boolean.getBoolean("frontis.noSkips"), "no Sass compiler on the PATH");
  }

  private TestSite site(String sass, String... files) {
    String config = "color: red\nsass:\n  style: :compressed\n  " + sass;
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
  void nothingOutsideTheSiteIsImported() {
    TestSite.in(folder, "_secret.scss", "$secret: red;");
    String[] files = {
      "_sass/_p.scss", "", "a.scss", page("", "@import '../../secret';\na { color: $secret }")
    };

    assertThat(site("", files).fail())
        .singleElement()
        .asString()
        .startsWith("a.scss: error: this imports")
        .endsWith("which is outside the site");
    assertThat(site("load_paths: [..]", files).fail())
        .containsExactly("a.scss: error: \"..\" leads outside the site");
  }
}
