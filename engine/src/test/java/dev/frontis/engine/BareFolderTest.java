package dev.frontis.engine;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A folder with no config loses nothing and leaks nothing. */
class BareFolderTest {
  private static final String KEY =
      "-----BEGIN RSA PRIVATE KEY-----\n" + "A".repeat(64) + "\n-----END RSA PRIVATE KEY-----\n";

  @TempDir Path folder;

  private TestSite repository() {
    return TestSite.in(folder, "README.md", "# Kettle\n[Local](config/local.yml)", "pom.xml", "x")
        .with(".gitignore", "target/\nlocal.yml\n*.png\n", "config/local.yml", "x", "a.png", "x")
        .with("docs/.gitignore", "!*.png\n/mine.md", "docs/b.png", "x", "docs/mine.md", "x")
        .with("target/a.md", "x", "target/b.md", "x", "CNAME", "x", "src/main/java/A.java", "x")
        .with("src/main/resources/app.js", "x", "src/test/resources/bad.md", "---\n[\n---\n");
  }

  @Test
  void codeAndIgnoredFilesAreLeftOutAndListed() {
    TestSite site = repository().build();
    assertThat(site.files().keySet())
        .contains("index.html", "docs/b.png", "CNAME")
        .noneMatch(path -> path.matches("(src|target|config|docs/mine)/.*|a.png|pom.xml"));
    assertThat(site.result().skipped().stream().map(site::relative))
        .hasSize(8)
        .contains(
            "target/: left out, since git ignores it",
            "pom.xml: left out, since no page refers to it");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "title: Tea\nbare_folder: true\n"})
  void includeBringsBackWhatItNamesAndNoMore(String more) {
    TestSite site =
        repository().with("frontis.config.yml", more + "include: [pom.xml, target/a.md]");
    assertThat(site.build().files().keySet())
        .contains("index.html", "pom.xml", "target/a/index.html")
        .doesNotContain("target/b/index.html", "config/local.yml", "src/main/java/A.java");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          frontis.config.yml | theme: frontis~title: Tea
          frontis.config.yml | theme: frontis~source: .
          frontis.config.yml | url: https://example.org
          _config.yml        | title: Tea
          """)
  void aConfigDoesNotPublishTheRepositoryAroundIt(String config, String text) {
    TestSite site =
        TestSite.in(folder, config, text.replace('~', '\n'), "pom.xml", "x", ".git/HEAD", "x")
            .with("index.md", "---\n---\n[Data](data.csv)", "data.csv", "x", "Dockerfile", "x")
            .with(".gitignore", "target/\nlocal.properties\nmade.css\n", "local.properties", "x")
            .with("target/report.html", "x", "made.css", "x", "src/main/java/A.java", "x")
            .with("src/main/resources/app.js", "x", "src/test/resources/bad.md", "---\n[\n---\n")
            .build();
    assertThat(site.files().keySet())
        .contains("index.html", "data.csv", "made.css")
        .noneMatch(it -> it.matches("(src|main|test|target)/.*|pom.xml|Dockerfile|local.*"));
    assertThat(site.result().skipped().stream().map(site::relative))
        .contains("local.properties: git ignores it (\"include\" publishes it)");
  }

  @ParameterizedTest
  @CsvSource({"package.json,src/index.js", "Cargo.toml,src/lib.rs", "setup.py,src/tea/pot.py"})
  void theSrcOfOtherLanguagesIsCodeToo(String build, String code) {
    TestSite site = TestSite.in(folder, "frontis.config.yml", "theme: frontis", "README.md", "# A");
    assertThat(site.with(build, "x", code, "x").build().files().keySet())
        .contains("index.html")
        .noneMatch(it -> it.equals(build) || it.endsWith(code.substring("src/".length())));
  }

  @ParameterizedTest
  @CsvSource({"frontis.config.yml,src/", "_config.yml,''", "mkdocs.yml,docs/"})
  void anySitePublishesWhatToolsMadeForTheWebAndNoOtherIgnoredFile(String config, String source) {
    TestSite site =
        TestSite.in(folder, config, config.startsWith("mk") ? "site_name: A" : "title: A")
            .with(".gitignore", "made/", source + "index.md", "---\n---\n[All](made/all.zip)");
    for (String name : "a.css a.css.map a.png a.html all.zip keys.json".split(" ", -1)) {
      site.with(source + "made/" + name, "x");
    }
    assertThat(site.with(source + "kept.json", "x").build().files().keySet())
        .contains("made/a.css", "made/a.css.map", "made/a.png", "made/a.html", "made/all.zip")
        .contains("kept.json")
        .doesNotContain("made/keys.json");
    assertThat(site.problems())
        .singleElement()
        .asString()
        .startsWith(source + "made/all.zip: warning: git ignores this file");
  }

  @Test
  void anIgnoredNoteBesideCodeIsNamed() {
    TestSite site = TestSite.in(folder, "frontis.config.yml", "theme: frontis", ".git/HEAD", "x");
    site.with("README.md", "# A", "TODO.md", "# B", ".gitignore", "TODO.md").build();
    assertThat(site.problems()).singleElement().asString().startsWith("TODO.md: warning: git");
  }

  @Test
  void theRepositoryAroundTheFolderIsHeededUnlessItIgnoresTheFolder() {
    TestSite.in(folder, ".git/info/exclude", "b.md", ".gitignore", "/docs/c.md\nmade/\nmade/**");
    TestSite docs = TestSite.in(folder.resolve("docs"), "a.md", "a", "b.md", "b", "c.md", "c");
    assertThat(docs.build().files().keySet())
        .contains("a/index.html")
        .doesNotContain("b/index.html", "c/index.html");
    assertThat(TestSite.in(folder.resolve("made"), "a.md", "a").build().files())
        .containsKey("a/index.html");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[a](../f/a%20(1).csv#x \"T\")",
        "[a](<../f/a (1).csv>)",
        "[a]\n\n[a]: /f/a%20\\(1\\).csv",
        "<a class=x\n href='../../f/a (1).csv?v=1'>a</a>",
        "<source srcset=\"x.png 1x, ../f/a%20(1).csv 2x\">",
        "---\n---\n[a]({{ '/f/a (1).csv' | relative_url }})",
        "---\n---\n[a]({{ site.base_path }}/f/a%20(1).csv)",
        "---\ndownload: /f/a (1).csv\n---\n"
      })
  void aFileThatAPageRefersToIsPublished(String text) {
    assertThat(TestSite.in(folder, "d/p.md", text, "f/a (1).csv", "x").build().files())
        .containsKey("f/a (1).csv");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# a.csv\nEdit a.csv or `a.csv`.",
        "Write `[a](a.csv)`.",
        "````\n```\n[a](a.csv)\n````",
        "<!-- [a](a.csv) -->",
        "[a](https://example.org/a.csv)",
        "---\ndraft: true\n---\n[a](a.csv)"
      })
  void aFileThatIsOnlyMentionedIsNot(String text) {
    assertThat(TestSite.in(folder, "p.md", text, "a.csv", "x").build().files())
        .doesNotContainKey("a.csv");
  }

  @Test
  void referencesAreFollowedThroughHtmlAndStyleSheets() {
    TestSite site =
        TestSite.in(folder, "p.md", "[Demo](src/main/webapp/a.html)", "css/x.htc", "x")
            .with("src/main/webapp/a.html", "<link href=a.css>", "src/main/webapp/a.css", "")
            .with("css/s.css", "a { behavior: url(x.htc) }", "src/main/webapp/b.css", "");
    assertThat(site.build().files().keySet())
        .contains("src/main/webapp/a.css", "css/x.htc")
        .doesNotContain("src/main/webapp/b.css");
  }

  @ParameterizedTest
  @ValueSource(strings = {"_config.yml", "frontis.config.yml"})
  void aPublishedPrivateKeyIsNamedButNotASketchOfOne(String config) {
    TestSite site =
        TestSite.in(folder, config, "", "id", KEY, "p.md", page("", KEY))
            .with("k.json", "{\"k\": \"" + KEY.replace("\n", "\\n") + "\"}")
            .with("guide.md", page("", KEY.replace("A".repeat(64), "MIIE...")))
            .with("cert.pem", KEY.replace("RSA PRIVATE KEY", "CERTIFICATE"));
    assertThat(site.build().problems())
        .allMatch(problem -> problem.endsWith("holds a private key"))
        .extracting(problem -> problem.substring(0, problem.indexOf(':')))
        .containsExactly("id", "k.json", "p.md");
  }

  @Test
  void titlesKeepTheAuthorsLettersAndNumbersAreInOrder() {
    TestSite site =
        TestSite.in(folder, "r/HTTP2.md", "a", "r/using-iOS.md", "a", "r/10-c.md", "a")
            .with("r/2-b.md", "a", "r/01-a.md", "a");
    assertThat(site.build().file("r/index.html"))
        .contains(">HTTP2<", ">Using iOS<")
        .containsPattern("(?s)id=\"children\".*01-a.*2-b.*10-c");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<h1>Tea &amp; pots</h1>",
        "<div align=center><img src=a.png>\n<h1 align=\"center\">\n<b>Tea</b> &amp; pots\n</h1></div>",
        "---\ntitle: Tea & pots\n---\n<h1>Other words</h1>"
      })
  void anOpeningHtmlHeadingIsTheOnlyOne(String text) {
    assertThat(TestSite.in(folder, "a.md", text).build().file("a/index.html"))
        .containsOnlyOnce("<h1")
        .contains("<title>Tea &amp; pots");
  }

  @Test
  void aCapitalIndexIsAnIndexAndItsOtherAddressLeadsThere() {
    TestSite site =
        TestSite.in(folder, "g/Index.md", "Start", "h/INDEX.md", "Mine", "h/README.md", "First");
    assertThat(site.build().file("g/index.html")).contains("<p>Start", "<h1>G</h1>");
    assertThat(site.file("g/Index/index.html")).contains("url=/g/");
    assertThat(site.file("h/index.html")).contains("<p>First");
    assertThat(site.file("h/INDEX/index.html")).contains("<p>Mine");
  }

  @Test
  void namesThePluginForAsciiDocThatIsLeftOut() {
    TestSite site = TestSite.in(folder, "a.adoc", "= A\n", "b.md", "# B\n").build();
    assertThat(site.problems())
        .singleElement()
        .asString()
        .contains("a.adoc", "not converted without the plugin asciidoc");
  }
}
