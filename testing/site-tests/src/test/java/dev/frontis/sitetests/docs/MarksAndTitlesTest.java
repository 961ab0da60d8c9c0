package dev.frontis.sitetests.docs;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The marks on lines of code, and the titles that alerts get. */
class MarksAndTitlesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          js ins={1, 3} del=2 | a~b~c | a=added b=removed c=added
          js focus="2-9" {1} | a~b~c | a= b=focused c=focused
          js ins="v2" mark={3} | a~b~c | c=
          js | a // [!code focus:2]~b~c | a=focused b=focused
          py | a # [!code ++] [!code focus]~b | a=added focused
          html | a <!-- [!code --] -->~b | a=removed
          css | a /* why [!code highlight] */ | a /* why */=
          js | a('[!code ++]')~b // [!code else] | ''
          """)
  void linesAreMarkedByOptionsAndComments(String info, String code, String marked) {
    Document page = build("", "```" + info + "\n" + code.replace('~', '\n') + "\n```");
    List<String> lines = new ArrayList<>();
    for (Element line : page.select(".hll")) {
      lines.add(line.text() + "=" + line.className().substring("hll".length()).strip());
    }
    assertThat(String.join(" ", lines)).isEqualTo(marked);
  }

  @Test
  void randomCodeLosesNothingButItsMarks() {
    Random random = new Random(5);
    List<String> words = List.of("x", "<b>", "&", "'", "\"", "[!code ]", "(1)", "[", "/*", " ");
    List<String> marks =
        List.of("", "", " // [!code ++]", " # [!code --]", " /* [!code focus:2] */");
    StringBuilder text = new StringBuilder();
    List<String> wanted = new ArrayList<>();
    for (int block = 0; block < 100; block++) {
      StringBuilder code = new StringBuilder();
      text.append("```java\n");
      for (int line = random.nextInt(5); line >= 0; line--) {
        String own = words.get(random.nextInt(10)) + words.get(random.nextInt(10)) + "y";
        code.append(own).append('\n');
        text.append(own).append(marks.get(random.nextInt(5))).append('\n');
      }
      text.append("```\n");
      wanted.add(code.toString());
    }
    assertThat(build("", text.toString()).select("code")).map(Element::wholeText).isEqualTo(wanted);
  }

  @ParameterizedTest
  @CsvSource({
    "'', js, # (1)!, annotations",
    "'', js, # (1), ''",
    "'', js, f(1)!, ''",
    "'', '{ .js .annotate }', # (1), annotations all",
    "'annotate: true', js, # (1), annotations all",
    "'disable: [annotations]', js, # (1)!, ''"
  })
  void onlyCodeWithMarksLoadsTheScriptForAnnotations(
      String settings, String info, String code, String need) {
    Document page = build(settings, "```" + info + "\n" + code + "\n```\n\n1. Why");
    assertThat(page.select("[data-docs]").attr("data-docs")).isEqualTo(need);
    assertThat(page.select("code").text()).isEqualTo(code);
    assertThat(page.select("script[src$=annotations.js]")).hasSize(need.isEmpty() ? 0 : 1);
  }

  @Test
  void titlesAreInThePagesLanguageUnlessTheSiteHasItsOwn() {
    String alerts =
        "> [!NOTE]\n> a\n\n!!! tip\n    b\n\n:::warning\nc\n:::\n\n!!! tip \"Tip\"\n    d";
    TestSite site =
        TestSite.in(
                folder,
                "frontis.config.yml",
                "theme: frontis\navailable_locales: [en, de, pt-BR, fi]")
            .with("src/_locales/fi.yml", "fi: {words: {alerts: {note: Huomautus}}}");
    for (String locale : List.of("en", "de", "pt-BR", "fi")) {
      site.with("src/a." + locale + ".md", alerts);
    }
    site.build();
    assertThat(List.of("", "de/", "pt-BR/", "fi/"))
        .map(at -> Jsoup.parse(site.file(at + "a/index.html")).select(".admonition-title").text())
        .containsExactly(
            "Note Tip Warning Tip",
            "Hinweis Tipp Warnung Tip",
            "Nota Dica Aviso Tip",
            "Huomautus Tip Warning Tip");
  }

  @Test
  void aSiteInOneLanguageNeedsOnlyItsLang() {
    TestSite site =
        TestSite.in(
            folder, "frontis.config.yml", "theme: frontis\nlang: fr", "src/a.md", "> [!TIP]\n> a");
    assertThat(site.build().file("a/index.html")).contains(">Astuce</p>");
  }

  private Document build(String markdown, String text) {
    String config = "markdown: {docs: true, " + markdown + "}";
    return Jsoup.parse(
        TestSite.in(folder, "frontis.config.yml", config, "src/a.md", page("", text))
            .build()
            .file("a/index.html"));
  }
}
