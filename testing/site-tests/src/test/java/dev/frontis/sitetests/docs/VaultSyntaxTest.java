package dev.frontis.sitetests.docs;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.Frontis;
import dev.frontis.engine.testing.TestSite;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The links, embeds and callouts of an Obsidian vault. */
class VaultSyntaxTest {
  private static final String SMOKER =
      """
      Opening.

      ## Fuel

      Dry grass[^g],
      not [[#Care|wet]]. ^Grass

      ### Care

      - One
      - Two ^two
      \t- Deeper
      - Three

      ## Lighting: how?

      ### Care

      | A |
      |---|
      | b |

      ^table

      > Quoted
      >
      > twice ^quote

      ![Pot](pot.png) [Next](Hive%20tool)

      [^g]: Or hay.
      """;

  @TempDir Path folder;

  private TestSite vault(String note) {
    return TestSite.in(folder, ".obsidian/app.json", "{}", "Note.md", note, "kit/Smoker.md", SMOKER)
        .with("kit/Hive tool.md", page("aliases: [Lever]", "{{date}}"), "kit/pot.png", "x")
        .with(
            "files/a b.png",
            "x",
            "files/hum.flac",
            "x",
            "files/swarm.mp4",
            "x",
            "files/law.pdf",
            "x",
            "files/log.sql",
            "x");
  }

  private static String body(TestSite site) {
    String page = site.file("Note/index.html");
    return page.substring(
            page.indexOf("<div class=\"prose\">"), page.indexOf("<nav class=\"neighbours\""))
        .replace(" data-docs", "")
        .replace("\n", "")
        .replace('"', '\'');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          [[smoker]] ¦ <a href='/kit/Smoker/'>smoker</a>
          [[kit/Smoker.md|the *smoker*]] ¦ <a href='/kit/Smoker/'>the <em>smoker</em></a>
          [[Lever]][[Smoker]] ¦ <a href='/kit/Hive%20tool/'>Lever</a><a href='/kit/Smoker/'>
          [[Smoker#Care]] ¦ <a href='/kit/Smoker/#care'>Smoker &gt; Care</a>
          [[Smoker#Lighting how#care]] ¦ href='/kit/Smoker/#care-1'
          [[Smoker#^grass]] ¦ <a href='/kit/Smoker/#%5Egrass'>Smoker</a>
          [a](Smoker.md#Lighting:%20how) ¦ href='/kit/Smoker/#lighting-how'
          [a](Smoker#care-1) ¦ href='/kit/Smoker/#care-1'
          [[Not_yet_ <written>]] ¦ <p>Not_yet_ &lt;written&gt;</p>
          [[1]](https://example.org/) ¦ <a href='https://example.org/'>[1]</a>
          [[log.sql]] ¦ <a href='/files/log.sql'>log.sql</a>
          ![[a b.png]] ¦ <p><img src='/files/a%20b.png' alt='a b' /></p>
          ![[A B.PNG|300]] ¦ <img src='/files/a%20b.png' alt='a b' width='300' />
          ![[a b.png#icon|A "hive"|30x20]] ¦ <img src='/files/a%20b.png#icon' alt='A &quot;hive&quot;' width='30' height='20' />
          ![Pot|40](pot.png) ¦ <img src='/kit/pot.png' alt='Pot' width='40' />
          ![[hum.flac]] ¦ <audio class='embed' src='/files/hum.flac' controls
          ![](hum.flac) ¦ <audio class='embed' src='/files/hum.flac' controls
          ![[swarm.mp4|320]] ¦ <video class='embed' src='/files/swarm.mp4' width='320' controls
          ![[law.pdf#page=3&height=400]] ¦ src='/files/law.pdf#page=3&amp;height=400' height='400' title='law.pdf'
          ![[log.sql|<b>]] ¦ <a href='/files/log.sql'>&lt;b&gt;</a>
          ![[Lever]] ¦ <p>{{date}}</p></div>
          ![[Smoker#^grass]] ¦ not <a href='/kit/Smoker/#care'>wet</a>.
          ![[Smoker#^grass]] ¦ Or hay.
          ![[Smoker#^two]] ¦ </a><ul><li>Two <span class='block-id' id='embed-1-^two'></span><ul><li>Deeper</li></ul></li></ul></div>
          ![[Smoker#^table]] ¦ Smoker</a><table>
          ![[Smoker#^quote]] ¦ Smoker</a><blockquote><p>Quoted</p>
          ![[Smoker#Lighting how]] ¦ <img src='/kit/pot.png' alt='Pot' /> <a href='/kit/Hive%20tool/'>Next</a>
          ![[Smoker#Fuel#Care]] ¦ Care</a><h3>Care</h3><ul><li>One
          ![[Smoker#Fuel#Care]] ¦ <li>Three</li></ul></div>
          a ==b== x^2 ¦ <p>a <mark>b</mark> x^2</p>
          > [!warning] Cold *days* ¦ <div class='admonition warning callout-warning'><p class='admonition-title'>Cold <em>days</em></p>
          >[!FAQ]- ¦ <details class='admonition question callout-faq'><summary>Faq</summary>
          > [!tldr|wide]+ A ¦ <details class='admonition abstract callout-tldr' open><summary>A</summary>
          > [!my"own] A ¦ <div class='admonition note callout-my-own'>
          """)
  void theSyntaxIsShownAndEveryAddressLeadsSomewhere(String note, String html) {
    TestSite site = vault(note).build();
    assertThat(body(site)).contains(html);
    assertThat(Frontis.check(BuildOptions.builder(folder).build()).diagnostics()).isEmpty();
  }

  @Test
  void calloutsNestAndHoldEmbeds() {
    assertThat(
            body(
                vault(
                        "> [!todo] A\n> > [!cite]- B\n> > ![[Lever]]\n>\n> C\n\n| D |\n|---|\n| ![[pot.png\\|9]] [[Smoker\\|e]] |")
                    .build()))
        .containsSubsequence(
            "admonition todo",
            "<details class='admonition quote",
            "{{date}}",
            "</details>",
            "<p>C</p></div>",
            "width='9'",
            ">e</a></td>");
  }

  @Test
  void addressesHaveTheBasePathAndPropertiesLoseTheirBrackets() {
    TestSite site =
        vault(
                page(
                    "description: 'By [[Ann]]'\nimage: '[[pot.png]]'",
                    "![[pot.png]] [[Smoker]] ![[Smoker#^grass]]"))
            .with("frontis.config.yml", "theme: frontis\nsource: .\nbase_path: /p")
            .build();
    assertThat(body(site))
        .contains("src='/p/kit/pot.png'", "href='/p/kit/Smoker/'", "href='/p/kit/Smoker/#care'");
    assertThat(site.file("Note/index.html"))
        .contains("content=\"By Ann\"", "og:image\" content=\"/p/kit/pot.png\"");
  }

  @Test
  void aNoteIsCalledAsItsFileIs() {
    TestSite site =
        vault("").with("2024-03-05.md", "a", "Bees - a start.md", "a", "hive-tool.md", "a").build();
    assertThat(site.file("Note/index.html"))
        .contains(">2024-03-05</a>", ">Bees - a start</a>", ">Hive Tool</a>");
  }

  @Test
  void aCheckFindsWhatIsMissing() {
    vault("[[Smoker#Gone]]\n\n[[Smoker#^gone]]\n\n[a](Gone.md)");
    assertThat(Frontis.check(BuildOptions.builder(folder).build()).diagnostics())
        .hasSize(3)
        .allMatch(problem -> problem.message().toLowerCase(Locale.ROOT).contains("gone"));
  }

  @Test
  void partsOfTwoNotesMayEmbedEachOther() {
    TestSite site =
        vault("![[B#X]]\n\nMine ^a\n\n![[#^a]]")
            .with("B.md", "# X\n![[Note#^a]]\n# Y\n![[Note]]")
            .build();
    assertThat(body(site).split("Mine", -1)).hasSize(4);
  }

  @Test
  void aCycleIsRefusedAtItsLine() {
    assertThat(vault("Text\n\n![[B]]").with("B.md", page("x: 1", "a ![[Note]]")).fail())
        .containsExactly(
            "B.md:4:1: error: \"Note.md\" would be embedded in itself",
            "Note.md:3:1: error: \"B.md\" would be embedded in itself");
  }

  @Test
  void growthThatDoublesWithEachNoteIsRefused() {
    TestSite site = vault("![[N0]]");
    for (int i = 0; i < 13; i++) {
      site.with("N" + i + ".md", i == 12 ? "End" : ("![[N" + (i + 1) + "]]\n").repeat(2));
    }
    assertThat(site.fail())
        .isNotEmpty()
        .allMatch(
            problem -> problem.matches("N\\d+.md:\\d:1: error: one page would embed more than .*"));
  }

  /** The worst cases of each syntax, which must not overflow the stack or a limit. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "%%a%% ",
        "%%\n",
        "`a`` %%b%% ",
        "<code>%%",
        "[[",
        "![[a",
        "[[a[b]",
        "[[Smoker#Care]] ",
        "](",
        " ^a",
        "a ^b\n\n",
        "> [!a] b\n\n",
        "- ",
        "[[Note#a]]\n# a\n"
      })
  void longRunsAreRead(String unit) {
    assertThat(vault("Start\n\n" + unit.repeat(5_000)).build().file("Note/index.html"))
        .contains("<p>Start</p>");
  }
}
