package dev.frontis.sitetests.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import dev.frontis.testkit.BuiltSite;
import dev.frontis.testkit.SiteHarness;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What each extension of Python-Markdown that a site can list does, with its options. */
class ListedSyntaxTest {
  /**
   * Builds one site, with a page for each line of the table. A line has Markdown, in which "¶" ends
   * a line, then " → ", then HTML that the page must hold.
   */
  private static void assertRenders(String extensions, String table, String... files) {
    SiteHarness harness = SiteHarness.with().config("markdown: {extensions: " + extensions + "}");
    List<String[]> rows = table.lines().map(row -> row.replace('¶', '\n').split(" → ", 2)).toList();
    for (int i = 0; i < rows.size(); i++) {
      harness = harness.file(i + ".md", "---\nrender_with_liquid: false\n---\n" + rows.get(i)[0]);
    }
    for (int i = 0; i < files.length; i += 2) {
      harness = harness.file(files[i], files[i + 1]);
    }
    BuiltSite site = harness.build();
    assertThat(site.problems()).isEmpty();
    assertSoftly(
        softly -> {
          for (int i = 0; i < rows.size(); i++) {
            softly.assertThat(Pages.html(site, i + "/index.html")).contains(rows.get(i)[1]);
          }
        });
  }

  @Test
  void whatIsNotListedStaysText() {
    assertRenders(
        "[]",
        """
        ==a== ^^b^^ c^2^ ~~d~~ e~2~ ++ctrl++ → <p>==a== ^^b^^ c^2^ ~~d~~ e~2~ ++ctrl++</p>
        $a$ \\(b\\) :tea: (c) 1/2 [=5%] → <p>$a$ (b) :tea: (c) 1/2 [=5%]</p>
        {++a++} {!b.md!} www.example.org → <p>{++a++} {!b.md!} www.example.org</p>
        > [!NOTE]¶> a → <blockquote><p>[!NOTE]
        /// note¶a¶/// → <p>/// note
        === "A"¶    b → <p>=== &quot;A&quot;
        ??? note → <p>??? note</p>
        --8<-- "a.txt" → <p>--8&lt;-- &quot;a.txt&quot;</p>
        a. b → <p>a. b</p>
        `#!py a` → <code>#!py a</code>
        ```mermaid¶a¶``` → language-mermaid
        """);
  }

  @Test
  void syntaxesInText() {
    assertRenders(
        "[attr_list, pymdownx.arithmatex, pymdownx.caret, pymdownx.critic, pymdownx.inlinehilite,"
            + " pymdownx.keys, pymdownx.mark, pymdownx.progressbar, pymdownx.smartsymbols, pymdownx.tilde]",
        """
        ==a `b==` c== d==e==f → <p><mark>a <code>b==</code> c</mark> d==e==f</p>
        ~~[a](x~~y) b~~ H~2~O → <p><del><a href="x~~y">a</a> b</del> H<sub>2</sub>O</p>
        ~~~a~~~ ^^^b\\ c^ d^^ → <p><del><sub>a</sub></del> <ins><sup>b c</sup> d</ins></p>
        ^a\\ ^^b^^^ ^c d^ → <p><sup>a <ins>b</ins></sup> ^c d^</p>
        ++ctrl+pg-up++ → <kbd class="key-control">Ctrl</kbd><span>+</span><kbd class="key-page-up">Page Up</kbd>
        ++rwin+"<a>"++ → Right Win</kbd><span>+</span><kbd>&lt;a&gt;</kbd>
        ++comma++ ++no-such-key++ → ,</kbd></span> ++no-such-key++
        (tm) (c) +/- --> =/= `(c)` → <p>™ © ± → ≠ <code>(c)</code></p>
        3/4 c/o 21st 11th 22th 1/2/2025 `1/2` → <p>¾ ℅ 21<sup>st</sup> 11<sup>th</sup> 22th 1/2/2025 <code>1/2</code></p>
        <div>1/2</div> → <div>1/2</div>
        [=3/4 "*a*"]{.b} → <div class="progress progress-60plus b"><div class="progress-bar" style="width:75.00%"><p class="progress-label"><em>a</em></p>
        the $n$th, $5 or $6, $5/$6 → <p>the <span class="math">n</span>th, $5 or $6, $5/$6</p>
        \\(a<b\\) → <span class="math">a&lt;b</span>
        {~~a~>b~~}{>><c><<} → <del class="critic">a</del><ins class="critic">b</ins><span class="critic comment">&lt;c&gt;</span>
        {++a¶¶b++} → <p><ins class="critic">a</ins></p><p><ins class="critic">b</ins></p>
        {--¶¶- a¶¶--} → <del class="critic block"><ul><li>a</li></ul></del>
        `#!java int a` → <code class="highlight language-java"><span class="kt">int</span>
        """);
  }

  @Test
  void optionsOfSyntaxesInText() {
    assertRenders(
        "{pymdownx.tilde: {subscript: false, smart_delete: false}, pymdownx.caret: {insert: false},"
            + " pymdownx.keys: {camel_case: true, strict: true, separator: '', key_map: {tea: Brew}},"
            + " pymdownx.smartsymbols: {copyright: false, fractions: false}, pymdownx.critic: {mode: reject},"
            + " pymdownx.arithmatex: {inline_syntax: [round], block_syntax: [square]},"
            + " pymdownx.escapeall: {nbsp: true, hardbreak: true}, pymdownx.striphtml: {strip_attributes: [style]},"
            + " pymdownx.tasklist: {clickable_checkbox: true}}",
        """
        a~~b~~c H~2~O ^^d e^^ → <p>a<del>b</del>c H~2~O ^^d e^^</p>
        ++PgUp+Tea++ → <kbd class="keys"><kbd class="key-page-up">Page Up</kbd><kbd class="key-tea">Brew</kbd></kbd>
        (c) (r) 1/2 → <p>(c) ® 1/2</p>
        a{++b++}{--c--} `{~~d~>e~~}`{>>f<<} → <p>ac <code>d</code></p>
        $a$ \\(b\\) → <p>$a$ <span class="math">b</span></p>
        $$¶a¶$$¶¶\\[¶b¶\\] → $$</p><div class="math display">b</div>
        \\a\\ b\\¶c → <p>a\u00a0b<br />c</p>
        <b style="a" onclick="b" id="c">d</b><!-- e --> → <p><b id="c">d</b></p>
        - [ ] a → class="task-list-item-checkbox" /> a
        """);
  }

  @Test
  void linksToRepositories() {
    assertRenders(
        "{pymdownx.magiclink: {repo_url_shorthand: true, repo_url_shortener: true, hide_protocol: true,"
            + " social_url_shorthand: true, user: tea, repo: pot, labels: {issue: Bug},"
            + " custom: {home: {host: 'https://git.example.org', label: Home, type: gitlab}}}}",
        """
        See #7. → href="https://github.com/tea/pot/issues/7" title="GitHub Bug: tea/pot #7">#7</a>.
        See cup!8 → href="https://github.com/tea/cup/pull/8" title="GitHub Pull Request: tea/cup #8">cup!8</a>
        home:a/b#9 → href="https://git.example.org/a/b/-/issues/9" title="Home Bug: a/b #9">a/b#9</a>
        @ann and @x:bo → title="GitHub User: ann">@ann</a> and <a class="magiclink magiclink-x magiclink-mention" href="https://x.com/bo"
        0123456789abcdef0123456789abcdef01234567 → title="GitHub Commit: tea/pot@0123456">0123456</a>
        [#7](/a) `#7` \\#7 → <p><a href="/a">#7</a> <code>#7</code> &#35;7</p>
        https://github.com/tea/cup/issues/3 → title="GitHub Bug: tea/cup #3">cup#3</a>
        <https://github.com/a/b> → >a/b</a>
        https://github.com/sponsors/a ftp://example.org → >github.com/sponsors/a</a> <a href="ftp://example.org">example.org</a>
        """);
  }

  @Test
  void blocksBetweenSlashes() {
    assertRenders(
        "[pymdownx.blocks.caption, pymdownx.blocks.definition, pymdownx.blocks.details, pymdownx.blocks.html,"
            + " pymdownx.blocks.tab, {pymdownx.blocks.admonition: {types: [{name: hot, class: danger, title: Careful}]}}]",
        """
        /// hot¶a¶/// → <div class="admonition danger"><p class="admonition-title">Careful</p><p>a</p></div>
        /// note¶a¶/// → <p>/// note
        /// hot |¶    Water: boiling¶/// → <div class="admonition danger"><pre><code>Water: boiling
        /// details | A¶    open: true¶    attrs: {id: '"b'}¶c¶/// → <details class="admonition" id="&quot;b" open><summary>A</summary>
        /// html | p#a.b[title='c d']¶*e*¶/// → <p id="a" class="b" title="c d"><em>e</em></p>
        /// html | pre¶¶    <a>¶/// → <pre>&lt;a&gt;</pre>
        /// html | div¶/// hot¶a¶///¶b¶/// → <p>a</p></div><p>b</p></div>
        /// define¶A¶¶- b¶- c¶/// → <dl><dt>A</dt><dd>b</dd><dd>c</dd></dl>
        a¶/// caption¶b¶/// → <figure><p>a</p><figcaption><p>b</p></figcaption></figure>
        a¶/// table-caption | < #t¶b¶/// → <figure id="t"><figcaption><p><span class="caption-prefix">Table 1.</span> b</p></figcaption><p>a</p></figure>
        a¶/// figure-caption | 4¶b¶///¶¶c¶/// figure-caption | ^1¶d¶/// → <figure id="__figure-caption_4_1"><p>c</p><figcaption><p><span class="caption-prefix">Figure 4.1.</span>
        | A |¶|---|¶| b |¶/// caption | >¶c¶/// → </table><figcaption><p>c</p></figcaption></figure>
        /// tab | A¶a¶///¶/// tab | B¶    new: true¶b¶/// → <label for="__tabbed_2_1">B</label>
        """);
  }

  @Test
  void listsQuotesAndTabs() {
    assertRenders(
        "[pymdownx.fancylists, callouts, {pymdownx.quotes: {callouts: true}},"
            + " {pymdownx.tabbed: {combine_header_slug: true, slugify: {kwds: {case: lower}}}}]",
        """
        c. d¶d. e → <ol type="a" start="3"><li>d</li><li>e</li></ol>
        IV) a¶V) b¶1) c → <ol type="I" start="4"><li>a</li><li>b</li></ol><ol type="1"><li>c</li></ol>
        #. a¶    i. b¶#. c → <ol type="1"><li>a<ol type="i"><li>b</li></ol></li><li>c</li></ol>
        B. Russell wrote¶a. book → <p>B. Russell wrote¶a. book</p>
        /// fancylists | type=a¶i. a¶j. b¶/// → <ol type="a" start="9"><li>a</li><li>b</li></ol>
        > a¶¶> b → <p>a</p></blockquote><blockquote><p>b</p>
        > [!tip | inline]- *A*¶> b → <details class="admonition tip inline"><summary><em>A</em></summary><p>b</p></details>
        TIP: **Warm it.** a¶b → <div class="admonition tip"><p class="admonition-title">Warm it</p><p>a¶b</p></div>
        >? NOTE: a → <details class="admonition note"><summary>Note</summary><p>a</p>
        ## Pots¶¶=== "Cast Iron"¶    a → <label for="pots-cast-iron">Cast Iron</label>
        """);
  }

  @Test
  void fences() {
    assertRenders(
        "{pymdownx.superfences: {disable_indented_code_blocks: true, custom_fences: [{name: flow, class: mermaid},"
            + " {name: math, class: arithmatex}, {name: chart, class: vega, format: pymdownx.superfences.fence_div_format}]},"
            + " pymdownx.highlight: {linenums: true, auto_title: true, auto_title_map: {YAML: Config},"
            + " extend_pygments_lang: [{name: conf, lang: yaml}]}}",
        """
        ```flow¶a-->b¶``` → <pre class="diagram">a--&gt;b</pre>
        ```math¶a¶``` → <div class="math display">a</div>
        ```chart {#a .b}¶<c>¶``` → <div class="vega b" id="a">&lt;c&gt;</div>
        ```conf¶a: 1¶``` → <figcaption>Config</figcaption><div class="language-yaml
        ```js¶a¶``` → <pre class="lineno">1
        ```js title="A" linenums="0"¶a¶``` → <figcaption>A</figcaption><div class="language-js highlighter-rouge"><div class="highlight"><pre class="highlight"><code><span
        a¶¶    b → <p>a</p><p>b</p>
        """);
  }

  @Test
  void filesThatArePutIn() {
    assertRenders(
        "{pymdownx.snippets: {base_path: [src/_parts], dedent_subsections: true, auto_append: [links.txt]},"
            + " markdown_include.include: {base_path: src/_parts, inheritHeadingDepth: true},"
            + " pymdownx.b64: {base_path: src/_parts}, pymdownx.emoji: {options: {custom_icons: [src/_parts]}},"
            + " pymdownx.pathconverter: {base_path: old, absolute: true, tags: script}}",
        """
        | A |¶|---|¶--8<-- "rows.txt" → <td>b</td></tr><tr><td>c</td>
        <div>¶--8<-- "rows.txt:2"¶</div> → <div>| c |
        ```¶--8<-- "pot.txt:pour"¶;--8<-- "pot.txt"¶``` → <code>pour¶--8&lt;-- &quot;pot.txt&quot;
        [Tea][] → <a href="/tea">Tea</a>
        ## A¶¶{!part.txt!} → <h3 id="b">B</h3>
        a {!rows.txt!lines=2} → <p>a | c |</p>
        ![a](brand/tea-pot.svg) → src="data:image/svg+xml;base64,PHN2Zz48L3N2Zz4="
        :nl: :regional_indicator_b: → <p>🇳🇱 🇧</p>
        :octicons-git-branch-16:{ style="color: red" } → <span class="twemoji" style="color: red" aria-hidden="true"><span data-icon="&#xF062C;">
        :simple-teapot: → <p>:simple-teapot:</p>
        :simple-sqlite: → <svg viewBox="0 0 24 24"><!-- Simple Icons, CC0 --><path d="M
        :brand-tea-pot: → <span class="twemoji" aria-hidden="true"><svg></svg></span>
        <script src="../js/a.js?b"></script> → src="/js/a.js?b"
        """,
        "_parts/rows.txt",
        "| b |\n| c |\n",
        "_parts/pot.txt",
        "a\n  # --8<-- [start:pour]\n  pour\n  # --8<-- [end:pour]\n",
        "_parts/links.txt",
        "[Tea]: /tea\n",
        "_parts/part.txt",
        "# B\n",
        "_parts/brand/tea-pot.svg",
        "<svg></svg>");
  }
}
