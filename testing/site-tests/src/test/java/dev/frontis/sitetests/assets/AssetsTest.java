package dev.frontis.sitetests.assets;

import static dev.frontis.engine.testing.TestSite.page;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.text.Hashes;
import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssetsTest {
  @TempDir Path folder;

  private TestSite site(String config, String index, String... files) {
    return TestSite.in(folder, "frontis.config.yml", config, "src/index.html", page("", index))
        .with(files);
  }

  private static String mark(String text) {
    return Hashes.hex(text.getBytes(UTF_8)).substring(0, 12);
  }

  @Test
  void aCopyIsNamedByItsFinalBytes() {
    String index = "{{ '/css/a.css' | fingerprint }} {{ '/css/a.css' | integrity }}";
    TestSite site =
        site("sass: {style: compressed}", index, "src/css/a.scss", page("", "@use 'p';"));

    for (String top : List.of("1px", "2px")) {
      site.with("src/_sass/_p.scss", "a { top: " + top + " }").build();
      String css = "a{top:" + top + "}\n";
      String copy = "css/a." + mark(css) + ".css";
      String hash = Base64.getEncoder().encodeToString(Hashes.sha256().digest(css.getBytes(UTF_8)));
      assertThat(site.file("index.html")).isEqualTo("/" + copy + " sha256-" + hash);
      assertThat(site.files()).containsOnlyKeys("index.html", "css/a.css", copy);
      assertThat(site.file(copy)).isEqualTo(site.file("css/a.css"));
    }
  }

  @Test
  void anAddressKeepsItsForm() {
    String index =
        """
        {{ '/a b.js' | fingerprint | relative_url }}
        {{ '/a b.js' | relative_url | fingerprint }}
        {{ '/a b.js' | absolute_url | append: '?v#x' | fingerprint }}""";
    TestSite site = site("url: https://example.org\nbase_path: /b", index, "src/a b.js", "1");

    String url = "/b/a%20b." + mark("1") + ".js";
    assertThat(site.build().file("index.html").lines())
        .containsExactly(url, url, "https://example.org" + url + "?v#x");
    assertThat(site.file("a b." + mark("1") + ".js")).isEqualTo("1");
  }

  @Test
  void aSheetsHashFollowsTheFilesThatItNames() {
    String css = page("", "url({{ '/a.svg' | fingerprint }})");
    TestSite site = site("", "{{ '/a.css' | fingerprint }}", "src/a.css", css, "src/a.svg", "1");

    assertThat(site.build().file("index.html"))
        .isEqualTo("/a." + mark("url(/a." + mark("1") + ".svg)") + ".css");
  }

  @Test
  void aMissingFileAndOneThatHashesItselfAreErrors() {
    assertThat(site("", "\n{{ '/gone.css' | fingerprint }}").fail())
        .singleElement()
        .asString()
        .matches("src/index.html:4:.* finds no file at \"/gone.css\"");
    assertThat(site("", "{{ '/index.html' | integrity }}").fail())
        .singleElement()
        .asString()
        .contains("depend on themselves");
  }

  @Test
  void minifyingComesBeforeTheHash() {
    TestSite site =
        site(
                "minify: true",
                "<p>\n  {{ '/a.css' | fingerprint }}</p><!-- c -->\n\n{% link a.css %}",
                "src/a.css",
                "@import 'b.css';\n/* c */\na {\n  width: calc(100% - 1px);\n  & b { top: 0 }\n}",
                "src/b.css",
                page("", "b {\n  top: 0;\n}"),
                "src/c.scss",
                page("", "i {\n  top: 0;\n}"),
                "src/d.min.css",
                "p { top: 0 }",
                "src/e.txt",
                page("", "a  b"))
            .build();

    String css = "@import\"b.css\";a{width:calc(100% - 1px);& b{top:0}}";
    assertThat(site.file("a.css")).isEqualTo(css);
    assertThat(site.file("index.html")).isEqualTo("<p> /a." + mark(css + "\n") + ".css</p> /a.css");
    assertThat(List.of("b.css", "c.css", "d.min.css", "e.txt"))
        .map(site::file)
        .containsExactly("b{top:0}", "i{top:0}", "p { top: 0 }", "a  b");
    assertThat(site.problems()).isEmpty();
  }

  @Test
  void aSheetThatCannotBeReadIsLeftWithAWarning() {
    TestSite site = site("minify: {css: true}", "a  b", "src/a.css", "a { top: 0").build();

    assertThat(site.file("a.css")).isEqualTo("a { top: 0");
    assertThat(site.file("index.html")).isEqualTo("a  b");
    assertThat(site.problems())
        .singleElement()
        .asString()
        .startsWith("src/a.css: warning: this style sheet is not minified");
  }

  @Test
  void theThemesAssetsAreFingerprintedAndKeepTheirPlainNames() {
    TestSite site = site("theme: frontis\nminify: true", "", "src/a.md", page("", "a")).build();

    for (String name : List.of("theme.css", "theme.js")) {
      Matcher link =
          Pattern.compile("\"/(assets/" + name.replace(".", "\\.[0-9a-f]{12}\\.") + ")\"")
              .matcher(site.file("a/index.html"));
      assertThat(link.find()).as(name).isTrue();
      assertThat(site.file(link.group(1))).isEqualTo(site.file("assets/" + name));
    }
  }
}
