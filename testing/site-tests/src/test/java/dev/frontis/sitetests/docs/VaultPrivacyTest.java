package dev.frontis.sitetests.docs;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the owner of an Obsidian vault does not show reaches no output. */
class VaultPrivacyTest {
  private static final String THEMED =
      "theme: frontis\nurl: https://example.org\nsource: .\npermalink: /:title/\n";

  @TempDir Path folder;

  private TestSite vault(String... files) {
    return TestSite.in(folder, ".obsidian/app.json", "{}").with(files);
  }

  private static void assertNoSecret(TestSite site) {
    site.files()
        .forEach(
            (path, text) -> assertThat(path + text).as(path).doesNotContainIgnoringCase("zebra"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Shown %%zebra%% too.",
        "# Shown %%zebra%%\n\nText",
        "%%\n# zebra\n\n```\nzebra\n%%\n# Shown",
        "# Shown %%zebra\n\nzebra%%",
        "<h1>Shown %%zebra%%</h1>",
        "Shown %%zebra\n\n- zebra",
        "Shown\n\n<div>\n%%zebra%%\n</div>",
        "> ```\n> Shown\n\n%%\n\nzebra\n%%",
        "- ```\n  Shown\n%%\n\nzebra%%",
        "- Shown\n\n\t- a\n\n\t\t%%\n\n\t\tzebra %%",
        "!!! note\n\n    Shown %%\n\n    zebra%%",
        "Shown[^1]\n\n[^1]: a\n\n    %%zebra\n\n    zebra%%",
        "- ` Shown\n- %%zebra%% `",
        "[Shown](u '%%zebra%%') ![%%zebra%%](u)",
        "| Shown |\n|---|\n%%\n| zebra |\n%%\n| b |",
        "> [!note] Shown %%zebra%%\n> %%zebra%%",
        "Shown $a %%zebra%% b$",
        "Shown %%[[zebra.docx]] [x](zebra.sql) ![[zebra.png]]%%",
        "Shown\r\n%%\r\nzebra\r\n%%\r\n"
      })
  void aCommentIsNowhere(String note) {
    TestSite site = vault("Note.md", note, "Other.md", "![[Note]]");
    if (note.contains("docx")) {
      site.with("zebra.docx", "x", "zebra.sql", "x", "files/zebra.png", "x");
    } else {
      site.with("frontis.config.yml", THEMED, "_posts/2024-01-01-a.md", note);
    }
    assertNoSecret(site.build());
    assertThat(site.file("Note/index.html")).contains("Shown");
    assertThat(site.file("Other/index.html")).contains("Shown");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "`%%a%%`", "`` ` %%a%% ``", "```\n%%a%%\n```", "~~~~\n~~~\n%%a%%\n~~~~",
            "> - ```\n>   %%a%%\n>   ```",
        "Text\n\n    %%a%%", "1. b\n\t```\n\t%%a%%\n\t```", "\\%\\%a\\%\\%", "\\%%a\\%%",
            "%%b%% `%%a%%`",
        "> [!tip]\n> ```\n> %%a%%\n> ```"
      })
  void codeAndEscapedSignsStay(String note) {
    TestSite site = vault("Note.md", note + "\n\nEnd").build();
    assertThat(site.file("Note/index.html")).contains("%%a%%", "<p>End</p>");
    assertThat(site.problems()).isEmpty();
  }

  @Test
  void aCommentLeavesNoTraceButOneThatIsOpenIsNamed() {
    TestSite site =
        vault(
                "Note.md",
                page("x: 1", "%%\na\n%%\n# Bees %%b%%\n\n- c\n%%d%%\n- e\n\n![[None]]\n\nf %% g"))
            .build();
    assertThat(site.file("Note/index.html"))
        .contains("<title>Bees", "<li>c</li>\n<li>e</li>", "<p>f</p>");
    assertThat(site.problems())
        .map(problem -> problem.substring(0, 34))
        .containsExactly(
            "Note.md:13:1: warning: no publishe", "Note.md:15:1: warning: this commen");
  }

  @Test
  void templatesTheTrashAndUnpublishedNotesAreLeftOut() {
    String form = page("seen: {{date}}", "zebra <% tp.file.title %>");
    TestSite site =
        vault(".obsidian/templates.json", "{\"folder\": \"/forms/\"}", "Forms/Visit.md", form)
            .with(
                ".obsidian/daily-notes.json",
                "{\"folder\": \"Days\", \"template\": \"Day\"}",
                "Day.md",
                form)
            .with(
                ".obsidian/plugins/templater-obsidian/data.json",
                "{\"templates_folder\": \"Meta/T\", \"user_scripts_folder\": \"\", \"folder_templates\": [{\"folder\": \"Days\", \"template\": \"Hive.md\"}]}")
            .with("Meta/T/a/B.md", form, "Hive.md", form, ".trash/Old.md", "zebra")
            .with(
                "Key.md",
                page("publish: false\ntitle: zebra", "zebra ![[map.png]] ![[both.png]] ^k"))
            .with("Lock.md", page("publish: 'no'", "zebra"), "map.png", "zebra", "both.png", "x")
            .with(
                "Days/One.md",
                "![[Key]]\n\na ![[Key#^k]] ![[Visit]] ![[Old]] ![](../Key.md) [[Key]] [b](../Key.md) ![[both.png]]");
    assertNoSecret(site.build());
    assertThat(site.files()).containsKey("both.png");
    assertThat(site.file("Days/One/index.html")).containsPattern("<p>a +Key b <img");
  }

  @Test
  void whatLiquidHidesIsHiddenInAnEmbed() {
    assertNoSecret(
        vault(
                "frontis.config.yml",
                THEMED,
                "A.md",
                page("description: a %%zebra%%", "a{% comment %}zebra{% endcomment %}"),
                "B.md",
                "![[A]]")
            .build());
  }

  @ParameterizedTest
  @ValueSource(strings = {".obsidian", "docs/.obsidian", "docs/notes/.obsidian"})
  void aVaultMayLieAroundTheSourceOrInIt(String settings) {
    TestSite site =
        TestSite.in(folder, "mkdocs.yml", "site_name: A", settings + "/app.json", "{}")
            .with(
                "docs/notes/a.md",
                "Shown %%zebra%%",
                "docs/notes/b.md",
                page("publish: false", "zebra"));
    assertNoSecret(site.build());
  }

  @Test
  void aCommentInAnIncludedFileIsLeftOutToo() {
    assertNoSecret(
        vault(
                "frontis.config.yml",
                THEMED,
                "_components/part.liquid",
                "a %%\n\nzebra\n\n%%",
                "A.md",
                page("", "{% render 'part' %}"))
            .build());
  }

  @Test
  void soIsOneInASnippet() {
    TestSite site = vault("A.md", "Shown %%\n\nzebra\n\n%%", "B.md", "--8<-- \"A.md\"").build();
    assertNoSecret(site);
    assertThat(site.file("B/index.html")).contains("<p>Shown");
  }

  @Test
  void otherSitesKeepTheSigns() {
    assertThat(TestSite.in(folder, "a.md", "%%a%%").build().file("a/index.html")).contains("%%a%%");
    TestSite off = vault("frontis.config.yml", THEMED + "markdown: {disable: [obsidian]}");
    assertThat(off.build().file("a/index.html")).contains("%%a%%");
  }

  @Test
  void aSiteThatDoesNotReadItsVaultIsTold() {
    TestSite site =
        vault("_config.yml", "", "a.md", page("", "%%a%%"), "b.md", page("", "`%%b%%`")).build();
    assertThat(site.file("a.html")).contains("%%a%%");
    assertThat(site.problems())
        .singleElement()
        .asString()
        .startsWith("a.md: warning: this note's %%comments%% are shown");
    assertThat(site.with("_config.yml", "markdown: {docs: true}").build().file("a.html"))
        .doesNotContain("%%");
  }

  /** The reader of comments must agree with the converter on what is code. */
  @Test
  void inRandomNotesACommentIsGoneOrIsCode() {
    List<String> marks = List.of("", "", "", "> ", "- ", "1. ", "  ", "    ", "\t", ">");
    List<String> texts =
        List.of("", "", "a", "```", "````", "~~~", "# a", "---", "a `b` c", "[[N0]]", "a ^b");
    Random random = new Random(7);
    TestSite site = vault();
    for (int note = 0; note < 400; note++) {
      StringBuilder text = new StringBuilder("Start\n\n");
      for (int line = 0; line < 8; line++) {
        text.append(marks.get(random.nextInt(marks.size())))
            .append(marks.get(random.nextInt(marks.size())));
        // In a link's title, a comment that the reader misses is caught by nothing else.
        text.append(
                random.nextInt(4) == 0
                    ? "[a](/ '%%zebra%%')"
                    : texts.get(random.nextInt(texts.size())))
            .append('\n');
      }
      site.with("N" + note + ".md", text.toString());
    }
    site.build();
    for (int note = 0; note < 400; note++) {
      assertThat(site.file("N" + note + "/index.html"))
          .as("N" + note)
          .doesNotContain("title=\"%%", "[a](/ '')", "[a](/ &#39;&#39;)");
    }
  }
}
