package dev.frontis.sitetests.docs;

import static dev.frontis.engine.testing.TestSite.page;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.testing.TestSite;
import dev.frontis.engine.testing.browser.Browser;
import dev.frontis.engine.testing.browser.InBrowsers;
import dev.frontis.engine.testing.browser.WebServer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tabs, code, images, diagrams and formulas as a reader meets them. */
@InBrowsers
class ContentInBrowserTest {
  private static final String TABS =
      """
      ## Install

      === "Maven"

          Add a dependency.

      === "Gradle"

          Apply the zymurgy plugin.

          ### Deep

      ## Run

      === "Shell"

          Run it.

      === "Gradle"

          Run the task.

      === "Maven"

          Run the goal.

      [Down](#deep)
      """;

  private static final String CODE =
      """
      ```yaml title="pot.yml"
      cups: 2 # (1)!
      size: "(2)" # (2) is no mark
      ```

      1. Enough for **two**.
      2. Nothing refers to this.

      ```java ins={2} del="1"
      int cups = 1;
      int cups = 2;
      ```

      ```js
      let cold = "water";
      let hot = "tea"; // [!code focus]
      ```

          indented

      ![Day](/dot.svg#only-light) ![Night](/dot.svg#only-dark)
      ![Sun](/dot.svg#gh-light-mode-only) ![Moon](/dot.svg#gh-dark-mode-only)
      """;

  private static final String MATH =
      """
      $$\\newcommand{\\R}{\\mathbf{Q}} \\def\\half{\\frac12} \\DeclareMathOperator{\\brew}{brew}$$

      Both $\\R \\half \\brew$ and $\\class{a}{\\mbox{if so}}$ hold, by $\\eqref{last}$ and \\eqref{named}.

      $$
      \\begin{align}
      a &= \\begin{cases} 1 \\\\ 2 \\end{cases} \\\\
      b &= 2 \\notag \\\\
      c &= 3 \\tag{A} \\label{named} \\\\
      d &= 4 \\label{fourth}
      \\end{align}
      $$

      $$\\begin{equation} e \\stackrel{\\ref{fourth}}{=} \\ce{H2O} \\label{last} \\end{equation}$$
      """;

  @TempDir static Path folder;
  private static WebServer server;
  private Browser browser;

  @BeforeAll
  static void build() throws IOException {
    String wide =
        "flowchart LR\n  Pluck --> Wither --> Roll --> Oxidize --> Fire --> Sort --> Pack";
    TestSite.in(folder, "frontis.config.yml", "theme: frontis\navailable_locales: [en, ar]")
        .with(
            "src/tabs.md",
            "# Tabs\n\n" + TABS,
            "src/again.md",
            "# Again\n\n" + TABS.replace("zymurgy", "java"))
        .with("src/code.md", "# Code\n\n" + CODE, "src/math.md", "# Math\n\n" + MATH)
        .with("src/diagram.md", "# Diagram\n\n```mermaid\n" + wide + "\n```")
        .with("src/arabic.md", page("locale: ar", "# شاي\n\nشاي $a - b$\n\n> [!WARNING]\n> ساخن"))
        .with("src/dot.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>")
        .build();
    server = new WebServer(folder.resolve("output"), "");
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @AfterEach
  void nothingFailed() {
    server.release();
    assertThat(browser.errors()).isEmpty();
  }

  @Test
  void tabsWithOneLabelSwitchTogetherAndAreRemembered() {
    browser.open(server.uri("/tabs/"));
    assertThat(openTabs()).isEqualTo("Maven Shell");
    browser.click(".tabbed-set > label:nth-of-type(2)");
    assertThat(openTabs()).isEqualTo("Gradle Gradle");
    browser.click("#run + div > label");
    browser.open(server.uri("/again/"));
    assertThat(openTabs()).isEqualTo("Gradle Shell");
  }

  @Test
  void aLinkOpensTheTabThatHoldsItsTarget() {
    browser.open(server.uri("/tabs/#deep"));
    assertThat(browser.shows("#deep")).isTrue();
    browser.click(".tabbed-set > label");
    assertThat(browser.shows("#deep")).isFalse();
    browser.click(".prose p > a[href='#deep']");
    browser.await("deep.checkVisibility()");
  }

  @Test
  void anMkDocsProjectKeepsItsTabsAnnotationsAndMacrosOnADisk(@TempDir Path project) {
    String config =
        """
        site_name: Tea
        use_directory_urls: false
        theme: {name: material, font: false, features: [content.code.annotate]}
        markdown_extensions: [attr_list, pymdownx.superfences, pymdownx.tabbed, pymdownx.arithmatex]
        extra_javascript: [macros.js]
        """;
    String text =
        """

        ```py
        cups = 2  # (1)
        ```

        1. In code

        Boil (1) $\\hot{x}$.
        { .annotate }

        1. In text
        """;
    TestSite.in(project, "mkdocs.yml", config, "docs/guide/a.md", TABS + text)
        .with("docs/macros.js", "window.MathJax = {tex: {macros: {hot: ['#1+100', 1]}}}")
        .build();
    browser.open(project.resolve("site/guide/a.html").toUri().resolve("#__tabbed_2_2"));
    assertThat(openTabs()).isEqualTo("Maven Gradle");
    assertThat(texts(".annotation-text")).isEqualTo("In code In text");
    assertThat(texts(".katex-html")).isEqualTo("x+100");
  }

  @Test
  void aSearchResultOpensTheTabThatHoldsItsWords() {
    browser.open(server.uri("/again/"));
    browser.click(".open-search");
    browser.await("document.querySelector('.search input')");
    browser.type(".search input", "zymurgy");
    browser.await("document.querySelector('.search mark')?.textContent === 'zymurgy'");
    browser.click(".search a");
    browser.await("document.querySelector('.prose').innerText.includes('zymurgy')");
  }

  @Test
  void anAnnotationPopsUpBesideItsMark() {
    browser.resize(390, 700);
    browser.open(server.uri("/code/"));
    assertThat(browser.text(".prose"))
        .contains("(2) is no mark", "Nothing refers")
        .doesNotContain("Enough", "(1)");
    browser.type("button.annotation", Browser.ENTER);
    browser.await(
        """
        ((mark, note) => note.top > mark.bottom && note.top < mark.bottom + 20 && note.left > 0 && note.right < 390)(
          ...['.annotation', '.annotation-text'].map(it => document.querySelector(it).getBoundingClientRect()))""");
    assertThat(browser.text(":popover-open")).isEqualTo("Enough for two.");
    assertThat(browser.violations()).isEmpty();
    browser.type("button.annotation", Browser.ESCAPE);
    assertThat(browser.shows(".annotation-text")).isFalse();
  }

  @Test
  void linesAreMarkedAsAddedRemovedOrInFocus() {
    browser.open(server.uri("/code/"));
    assertThat(List.of(".removed", ".added", ".focused"))
        .map(line -> browser.text(line).strip())
        .containsExactly("int cups = 1;", "int cups = 2;", "let hot = \"tea\";");
    assertThat(List.of(".removed", ".added", ".focused"))
        .map(line -> browser.style(line, "background-color"))
        .doesNotHaveDuplicates();
    assertThat(browser.style(".language-js code > span:first-child", "color"))
        .isNotEqualTo(browser.style(".focused > span:first-child", "color"));
  }

  @Test
  void everyBlockHasACopyButtonThatAPhoneShows() {
    browser.resize(390, 700);
    browser.open(server.uri("/code/"));
    browser.eval(
        "(window.copied = [], navigator.clipboard.writeText = text => copied.push(text), 0)");
    for (String block : List.of(".language-yaml", ".language-java", ".code-block")) {
      assertThat(browser.shows(block + " .copy")).as(block).isTrue();
      browser.click(block + " .copy");
    }
    assertThat(browser.eval("copied"))
        .isEqualTo(
            List.of("cups: 2 \nsize: \"(2)\" # (2) is no mark\n", "int cups = 2;\n", "indented\n"));
  }

  @Test
  void imagesForOneSchemeFollowTheSystemAndTheSwitch() {
    String shown =
        "[...document.querySelectorAll('.prose img')].filter(it => it.checkVisibility()).map(it => it.alt).join()";
    browser.open(server.uri("/code/"));
    assertThat(browser.eval(shown)).isEqualTo("Day,Sun");
    browser.prefer("dark");
    assertThat(browser.eval(shown)).isEqualTo("Night,Moon");
    browser.click(".scheme");
    assertThat(browser.eval(shown)).isEqualTo("Day,Sun");
  }

  @Test
  void aDiagramHoldsNothingUpThenScrollsAndTakesTheThemesColours() {
    browser.resize(390, 700);
    browser.open(server.uri("/code/"));
    server.hold(path -> path.contains("mermaid"));
    // The page is put in a frame, since opening it would wait for Mermaid.
    browser.eval(
        "document.body.innerHTML = '<iframe src=/diagram/ style=\"width: 390px; height: 600px\"></iframe>'");
    browser.await(inFrame("document.querySelector('.scheme[aria-pressed]')"));
    browser.eval(
        inFrame("document.querySelectorAll('.scheme, .open-search').forEach(it => it.click())"));
    browser.await(
        inFrame(
            "document.querySelector('.search[open]') && document.documentElement.dataset.scheme === 'dark'"));
    assertThat(browser.eval(inFrame("document.querySelector('.diagram svg')"))).isNull();

    server.release();
    String inAccent =
        "getComputedStyle(document.querySelector('.node rect')).stroke === getComputedStyle(document.querySelector('.skip')).color";
    browser.await(inFrame(inAccent));
    browser.eval(inFrame("document.querySelector('.scheme').click()"));
    browser.await(inFrame(inAccent));
    browser.await(
        inFrame(
            "(box => box.scrollWidth > 600 && box.tabIndex === 0)(document.querySelector('.diagram'))"));
    assertThat(browser.eval(inFrame("document.documentElement.scrollWidth <= 390")))
        .isEqualTo(true);
  }

  @Test
  void macrosCarryOverAndReferencesFindTheirLabels() {
    browser.open(server.uri("/math/"));
    assertThat(browser.eval("document.querySelectorAll('.katex-error, .katex [mathcolor]').length"))
        .isEqualTo(0L);
    assertThat(texts("p .katex-html")).contains("Q", "brew", "if\u00a0so");
    assertThat(texts(".katex-html > :is(.tag, .katex-tag)").replace("\u200b", ""))
        .isEqualTo("(1)(A)(2) (3)");
    assertThat(texts(".prose p a")).isEqualTo("(3) (A)");
    browser.click(".prose p a");
    assertThat(texts(".math:has(:target) .katex-html")).contains("2", "H", "(3)");
    assertThat(browser.violations()).isEmpty();
  }

  @Test
  void anArabicPageHasFormulasFromTheLeftAndAlertsInArabic() {
    browser.open(server.uri("/ar/arabic/"));
    assertThat(
            browser.eval(
                "(([a, b]) => a.getBoundingClientRect().x < b.getBoundingClientRect().x)(document.querySelectorAll('.mathnormal'))"))
        .isEqualTo(true);
    assertThat(browser.style(".prose p", "direction")).isEqualTo("rtl");
    assertThat(browser.text(".admonition-title")).isEqualTo("تحذير");
  }

  private String openTabs() {
    return texts(".tabbed-set > :checked + label");
  }

  private String texts(String selector) {
    return (String)
        browser.eval(
            "[...document.querySelectorAll('"
                + selector
                + "')].map(it => it.textContent).join(' ')");
  }

  private static String inFrame(String expression) {
    return "(document => " + expression + ")(frames[0].document)";
  }
}
