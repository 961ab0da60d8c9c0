package dev.frontis.sitetests.docs;

import static dev.frontis.sitetests.docs.Pages.DOCS;
import static dev.frontis.sitetests.docs.Pages.MKDOCS;
import static dev.frontis.sitetests.docs.Pages.html;
import static dev.frontis.sitetests.docs.Pages.site;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.testkit.BuiltSite;
import dev.frontis.testkit.SiteHarness;
import java.util.List;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocsSyntaxTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"dialect: gfm", "dialect: commonmark", "dialect: kramdown", "engine: flexmark"})
  void blocksNestInEveryReader(String reader) {
    String text =
        """
        > [!TIP]
        > One *a*
        lazy

        !!! note inline "T `c`"
            === "A"
                ???+ bug
                    deep

            ===+ "B"
                b

        ::::warning[W]
        :::info
        ~~~
        :::
        ~~~
        :::
        ::::

        After $x_1$ :tada:
        """;
    assertThat(html(DOCS + ", " + reader, text))
        .containsSubsequence(
            "<div class=\"admonition tip alert\"><p class=\"admonition-title\">Tip</p><p>One <em>a</em>",
            "lazy</p></div><div class=\"admonition note inline\"><p class=\"admonition-title\">T <code",
            "-1\"><label",
            "<details class=\"admonition bug\" open><summary>Bug</summary><p>deep</p></details></div>",
            "-2\" checked><label",
            "<p>b</p></div></div></div><div class=\"admonition warning\"><p class=\"admonition-title\">W</p>",
            "<div class=\"admonition info\">",
            "<code>:::\n</code>",
            "</div></div><p>After <span class=\"math\">x_1</span> 🎉</p>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "It costs $5 or $10, or 5$ to 10$, or $5-$10.",
        "Use $HOME/$USER, ${A}/${B}, $x=$(pwd) and \\$a$ with `$b$` or $ `c` $.",
        "At 10:30:45, std::vector::size, a:b:c and :not_an_emoji: stay.",
        "std::thread::id, a::b::thread::c::d, ::warning::text, Pool::thread: and dead::100::1 stay.",
        "Keywords: $Id$, $Date$ and $Format:%H$.\n\nRemove xyz_$folder$ first.",
        "基于$.ajax实现，或$.ajax示例\n\nType '$' or '$', ($) or ($).\n\nUse $$watchers and $$phase.",
        "<code>$x</code> or <code>$</code>\n\n$a.$_b\n\n\"$1\" \"$@\"\n\n$$ is the shell's id",
        "Keep this.\n\n----8<----\n\nSend this back.",
        "```\n----8<----\ncut here\n----8<----\n```",
        "!!! do not run this\n\n??? what is this\n\n::: some.module\n\n=== not a tab",
        "a==b and c==d, C++ and C++, 2^3^, [[No such page]], [[ -f x ]]\n\n#5 is an issue",
        "> [!NOTE] is not alone\n\n> [!OTHER]\n> x\n\n# T\n: no term",
        "```\n---8<---\ncut here\n```"
      })
  void ordinaryTextStaysAsItWas(String text) {
    BuiltSite site = site(DOCS, text).build();
    assertThat(site.text("a/index.html"))
        .isEqualTo(site("docs: false", text).build().text("a/index.html"));
    assertThat(site.paths()).containsExactly("a/index.html");
  }

  @Test
  void emojiMayStandInARowAndBesidePunctuation() {
    assertThat(html(DOCS, ":tada::tea: :octocat::tea: (:tea:) :+1:/:-1: :tea:: **:tea:** 茶:tea:茶"))
        .isEqualTo("<p>🎉🍵 :octocat:🍵 (🍵) 👍/👎 🍵: <strong>🍵</strong> 茶🍵茶</p>");
    assertThat(html(MKDOCS, "Done:tada: :tea:Tea a:tea:b 10:100:30 std::thread::id"))
        .isEqualTo("<p>Done🎉 🍵Tea a:tea:b 10:100:30 std::thread::id</p>");
    assertThat(html(MKDOCS, ":tada::material-tea: :material-tea::tada:"))
        .containsSubsequence("🎉<span class=\"twemoji", "twemoji", "</span>🎉");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dialect: gfm", "dialect: kramdown", "engine: flexmark"})
  void whatIsNeverClosedGetsAWarningAndLosesNothing(String reader) {
    List<String> openers =
        List.of(
            ":::note",
            "::::details[T]",
            "/// note",
            "/// tab | T",
            "/// html | div",
            "<div markdown>",
            "<p markdown>",
            "$$",
            "\\[",
            "\\begin{align}",
            "--8<--\n_s/pot.txt");
    SiteHarness harness = site(MKDOCS + ", " + reader, "").file("_s/pot.txt", "");
    for (int i = 0; i < openers.size(); i++) {
      harness = harness.page(i + ".md", "x\n\n" + openers.get(i) + "\none\n\n- two\n\n## three");
    }
    BuiltSite site = harness.build();
    assertThat(site.problems())
        .hasSameSizeAs(openers)
        .allSatisfy(
            it -> assertThat(it.toString()).matches("\\d+\\.md:5:1: warning: .* never closed"));
    for (int i = 0; i < openers.size(); i++) {
      assertThat(site.text(i + "/index.html"))
          .as(openers.get(i))
          .containsSubsequence("one", "<li>two</li>", "three</h2>");
    }
  }

  @Test
  void scissorsAroundProseAreText() {
    assertThat(
            html(
                DOCS,
                "----8<----\nDear\nAnn, *hello*\n----8<----\n\n--8<--\n\n--8<--\n\n--8<--\nEnd"))
        .isEqualTo(
            "<p>----8&lt;----</p><p>Dear\nAnn, <em>hello</em></p><p>----8&lt;----</p>"
                + "<p>--8&lt;--</p>".repeat(3)
                + "<p>End</p>");
  }

  @Test
  void aPercentSignThatEndsAFormulaIsShown() {
    assertThat(html(DOCS, "$3%$ $4\\%$")).contains(">3\\%<", ">4\\%<");
  }

  @Test
  void formulasKeepTheirTex() {
    assertThat(
            html(
                DOCS,
                "$a*b*c$, $`x<y`$, $$\\$1$$\n\n$$\nx \\\\ y\n- z\n$$\n\n```math\n\\{\n```\n\n$$ open\n\n*a*"))
        .isEqualTo(
            "<p><span class=\"math\">a*b*c</span>, <span class=\"math\">x&lt;y</span>, <span class=\"math display\">\\$1</span></p>"
                + "<div class=\"math display\">x \\\\ y\n- z</div><div class=\"math display\">\\{</div><p>$$ open</p><p><em>a</em></p>");
  }

  @Test
  void liquidLeavesTheBracesOfTexAlone() {
    assertThat(html(DOCS, "$\\frac{{a}}{{b}} = {{ 1 | plus: 1 }}$ ${{3}} and_{{4}} $5"))
        .isEqualTo("<p><span class=\"math\">\\frac{ {a}}{ {b}} = 2</span> $3 and_4 $5</p>");
  }

  @Test
  void aTitleFromAHeadingHasEmojiAndNoIcons() {
    SiteHarness harness = SiteHarness.with().config("theme: frontis\nmarkdown: {" + MKDOCS + "}");
    String page =
        harness.file("a.md", "# :material-tea: Tea :tada: { #t }\n").build().text("a/index.html");
    assertThat(page).contains("<title>Tea 🎉").containsOnlyOnce("<h1");
  }

  @Test
  void anIndentedElementLeavesTheColumnsOfItsMarkdown() {
    assertThat(
            html(
                MKDOCS, "<div markdown>\n  <div markdown>\n\n-   a\n\n    b\n\n  </div>\n</div>\n"))
        .isEqualTo("<div><div><ul><li><p>a</p><p>b</p></li></ul></div></div>");
  }

  @Test
  void onlyThePagesThatNeedAScriptLoadItFromTheSite() {
    SiteHarness harness =
        SiteHarness.with()
            .config("base_path: /p\nmarkdown: {docs: true}")
            .file(
                "_layouts/own.html",
                "<html><head><title>t</title></head><body>{{ content }}</body></html>")
            .file("a.md", "---\nlayout: own\n---\n```mermaid\ngraph TD; A-->B\n```")
            .page("b.md", "$x$")
            .page("c.md", "Say `<a data-docs>` plainly.");
    BuiltSite site = harness.build();
    assertThat(site.text("a/index.html"))
        .containsSubsequence(
            "</title><link", "src=\"/p/assets/docs/mermaid-", "</head>", "A--&gt;B")
        .doesNotContain("katex");
    assertThat(site.text("b/index.html")).contains("katex.min.js").doesNotContain("mermaid");
    assertThat(site.text("c/index.html")).startsWith("<p>");
    assertThat(site.paths()).anyMatch(path -> path.endsWith("KaTeX_Main-Regular.woff2"));
    assertThat(harness.check()).isEmpty();
  }

  @Test
  void wikiLinksFindAPageByNamePathOrTitle() {
    String text =
        "[[green-tea]] [[Green tea#The Water!|*it*]] [[shown|kinds/Green tea.md]] [[Smoky]] [[#Top]]";
    BuiltSite site =
        site(DOCS, text)
            .page("kinds/Green tea.md", "")
            .file("b.md", "---\ntitle: Smoky\n---\n")
            .build();
    assertThat(html(site))
        .isEqualTo(
            "<p><a href=\"/kinds/Green%20tea/\">green-tea</a> <a href=\"/kinds/Green%20tea/#the-water\"><em>it</em></a>"
                + " <a href=\"/kinds/Green%20tea/\">shown</a> <a href=\"/b/\">Smoky</a> <a href=\"#top\">Top</a></p>");
  }

  @Test
  void definitionsJoinIntoOneList() {
    assertThat(html(DOCS, "*A*\nB\n: one\n: two\nC\n: three\n\nD\n\n:   four\n\n    five\n\nEnd"))
        .isEqualTo(
            "<dl><dt><em>A</em></dt><dt>B</dt><dd><p>one</p></dd><dd><p>two</p></dd><dt>C</dt><dd><p>three</p></dd>"
                + "<dt>D</dt><dd><p>four</p><p>five</p></dd></dl><p>End</p>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "text title=\"<a>\" hl_lines=\"2-3\" linenums=\"7\"",
        "{ .text title='<a>' hl_lines=\"2 3\" linenums=\"7\" }",
        "text{2,3} title=<a> showLineNumbers=7"
      })
  void codeTakesATitleMarkedLinesAndNumbers(String info) {
    assertThat(site(DOCS, "```" + info + "\na\nb\nc\n```").build().text("a/index.html"))
        .containsSubsequence(
            "<figcaption>&lt;a&gt;</figcaption><div class=\"language-text highlighter-rouge\">",
            "7\n8\n9\n",
            "a\n<span class=\"hll\">b\n</span><span class=\"hll\">c\n</span></pre>");
  }

  @Test
  void moreLanguagesAreColouredAndKeepTheirText() {
    String code = "if x = \"a<\uD83C\uDF75\" # 1 -- 2 // 3 % 4\n  f(42) /* b\nc */\n";
    List<String> languages =
        List.of(
            "swift haskell tf graphql elixir erlang r julia matlab ocaml fsharp zig nix solidity cmake vim coffee elm nim crystal verilog nginx razor"
                .split(" ", -1));
    String page =
        site(
                DOCS,
                languages.stream()
                    .map(name -> "```" + name + "\n" + code + "```\n")
                    .collect(Collectors.joining()))
            .build()
            .text("a/index.html");
    assertThat(Jsoup.parse(page).select("pre > code"))
        .hasSameSizeAs(languages)
        .allSatisfy(block -> assertThat(block.wholeText()).isEqualTo(code))
        .filteredOn(block -> block.select("span[class]").isEmpty())
        .hasSizeLessThan(2);
    assertThat(html(DOCS + ", highlighting: false", "```swift\nlet a\n```"))
        .doesNotContain("<span");
  }

  @Test
  void mkDocsProjectsGetTheSyntaxesOfPymdownx() {
    String text =
        """
        #Tight { data-toc-label="T" }

        ==a== ^^b^^ x^2^ H~2~O ~~c~~ ++ctrl+page-up++ {++d++} `#!py f()` \\(e\\) HTML `HTML`
        [f](g h.png){ .md-button data-preview } [i]
        [j] :material-tea:{ .lg } :fontawesome-brands-java: :octicons-arrow-right-24:

        <div class="grid" markdown>
        <div markdown="1">*k*</div>
        <p markdown>*l*</p>
        </div>

        /// details | M
            type: tip
            open: true

        n
        ///

        /// tab | O
        o
        ///

        /// tab | P
        p
        ///

        *[HTML]: Hyper "text"
        [j]: /j
        """;
    assertThat(html(MKDOCS, text))
        .containsSubsequence(
            "<h1 id=\"tight\" data-toc-label=\"T\">Tight</h1>",
            "<mark>a</mark> <ins>b</ins> x<sup>2</sup> H<sub>2</sub>O <del>c</del>",
            "Ctrl</kbd><span>+</span><kbd class=\"key-page-up\">Page Up</kbd></span>",
            "<ins class=\"critic\">d</ins> <code class=\"highlight language-py\"><span class=\"n\">f</span>",
            "<span class=\"math\">e</span> <abbr title=\"Hyper &quot;text&quot;\">HTML</abbr> <code>HTML</code>",
            "<a href=\"g%20h.png\" data-preview=\"\" class=\"md-button\">f</a> <a href=\"/j\">i</a>",
            "twemoji lg",
            "data-icon=\"&#xF",
            "<svg viewBox",
            "data-icon=\"&#xF",
            "<div class=\"grid\"><div><p><em>k</em></p></div><p><em>l</em></p></div>",
            "<details class=\"admonition tip\" open><summary>M</summary><p>n</p></details>",
            ">O</label>",
            ">P</label>")
        .containsOnlyOnce("tabbed-set")
        .doesNotContain("template", "///");
  }

  @Test
  void theSyntaxesAreOnWithTheBuiltInThemeAndCanBeTurnedOff() {
    assertThat(html("", ":tada:")).contains(":tada:");
    assertThat(html(SiteHarness.with().config("theme: frontis").page("a.md", ":tada:").build()))
        .contains("🎉");
    BuiltSite site = site(DOCS + ", disable: [math, emojis]", "$a$ :tada:").build();
    assertThat(html(site)).isEqualTo("<p>$a$ 🎉</p>");
    assertThat(site.problems())
        .singleElement()
        .satisfies(it -> assertThat(it.hint()).contains("emoji"));
  }

  @Test
  void boldWorksBesideChineseAndJapanesePunctuationInGfmOnly() {
    String text = "**「重要」**です。这是**重点。**然后 a**(b)**c";
    assertThat(html("", text))
        .isEqualTo("<p><strong>「重要」</strong>です。这是<strong>重点。</strong>然后 a**(b)**c</p>");
    assertThat(html("dialect: commonmark", text)).doesNotContain("<strong>重点");
  }
}
