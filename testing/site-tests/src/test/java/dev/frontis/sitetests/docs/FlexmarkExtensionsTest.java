package dev.frontis.sitetests.docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.vladsch.flexmark.util.misc.Extension;
import dev.frontis.api.site.Context;
import dev.frontis.flexmark.FlexmarkExtension;
import dev.frontis.testkit.BuiltSite;
import dev.frontis.testkit.SiteHarness;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each extension that flexmark publishes, and holds the manual's table to the result. */
class FlexmarkExtensionsTest {
  private static final Path MANUAL = Path.of("../../docs/extending/markdown-flexmark.md");
  private static final Pattern ROW =
      Pattern.compile("(?m)^\\| `([A-Z]\\w+)` \\| `(.+?)` \\| `(.+?)` \\|([^|]*)\\|.*\\|$");
  private static final Pattern CLASS =
      Pattern.compile("(com/vladsch/flexmark/ext/(?!.*internal).*/(\\w+)Extension)\\.class");

  /** Samples of what Frontis itself reads, by the names that the table's fourth column uses. */
  private static final Map<String, String> SYNTAX =
      Map.ofEntries(
          Map.entry("headings", "## New? {#news}\n\n## New\n\n## New\n\n## a\\*b `c` {.d}"),
          Map.entry("contents", "[TOC]\n\n## A {.no_toc}\n\n## B {#c}\n\n### D"),
          Map.entry("alerts", "> [!TIP]\n> One *a* [t](tea.md){.big}"),
          Map.entry("admonitions", "!!! note \"T\"\n    a\n\n??? tip\n    b\n\n:::danger\nc\n:::"),
          Map.entry("tabs", "=== \"A\"\n    a\n\n=== \"B\"\n    b"),
          Map.entry("definitions", "Term\n: meaning"),
          Map.entry("code", "```java title=\"P.java\"\nint a;\n```\n\n```java {2}\na\nb\n```"),
          Map.entry("diagrams", "```mermaid\na-->b\n```"),
          Map.entry("math", "$x^2$ and $`y_{1}`$\n\n$$\na^{2}\n$$\n\n```math\nx\n```"),
          Map.entry("emoji", ":tada: std::vector::size"),
          Map.entry(
              "links", "[[tea]] [t](tea.md) [r][r] x\\*y www.example.com z\\*\n\n[r]: tea.md"),
          Map.entry("images", "![p](pot.png)"),
          Map.entry("attributes", "*a*{: .b} [t](tea.md){.c}\n\npara\n{: .d}\n\n- e\n{: .f}"),
          Map.entry("footnotes", "a[^1]\n\n[^1]: note"),
          Map.entry("tables", "| a |\n|:-:|\n| b |"),
          Map.entry("tasks", "- [x] a\n- [ ] ~~b~~\n\n---\n\nc"));

  private static final Map<String, String> CLASSES = new TreeMap<>();
  private static final Map<String, String> PLAIN = new TreeMap<>();

  /** Adds the extensions that the config names. */
  public static final class Chosen implements FlexmarkExtension {
    @Override
    public String name() {
      return "chosen";
    }

    @Override
    public List<Extension> extensions(Context context) {
      List<Extension> all = new ArrayList<>();
      for (String name : context.settings().getStrings("names")) {
        try {
          all.add((Extension) Class.forName(CLASSES.get(name)).getMethod("create").invoke(null));
        } catch (ReflectiveOperationException e) {
          throw new LinkageError(name, e);
        }
      }
      return all;
    }
  }

  record Row(String name, String write, String get, List<String> changes) {}

  @BeforeAll
  static void findExtensionsAndBuildWithoutAny() throws IOException {
    for (String jar : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (new File(jar).getName().startsWith("flexmark-ext-")) {
        try (ZipFile zip = new ZipFile(jar)) {
          zip.stream()
              .map(entry -> CLASS.matcher(entry.getName()))
              .filter(match -> match.matches())
              .forEach(match -> CLASSES.put(match.group(2), match.group(1).replace('/', '.')));
        }
      }
    }
    PLAIN.putAll(build("", SYNTAX));
  }

  static Stream<Row> rows() throws IOException {
    return ROW.matcher(Files.readString(MANUAL))
        .results()
        .map(
            row ->
                new Row(
                    row.group(1),
                    row.group(2).replace("\\|", "|").replace('⏎', '\n'),
                    row.group(3),
                    row.group(4).isBlank()
                        ? List.of()
                        : List.of(row.group(4).strip().split(", "))));
  }

  /** Returns the HTML of each text, which must have no id twice and no link within a link. */
  private static Map<String, String> build(String extensions, Map<String, String> texts) {
    SiteHarness harness =
        SiteHarness.with(Chosen.class)
            .config(
                "{markdown: {docs: true}, template_engine: none, chosen: {names: [%s]}}"
                    .formatted(extensions))
            .page("tea.md", "Tea")
            .file("pot.png", "");
    texts.forEach((name, text) -> harness.page(name + ".md", text));
    BuiltSite site = harness.build();
    Map<String, String> pages = new TreeMap<>();
    for (String name : texts.keySet()) {
      String html = site.text(name + "/index.html").replace("\n", "");
      assertThat(Jsoup.parse(html).select("[id]").eachAttr("id")).as(html).doesNotHaveDuplicates();
      assertThat(html).doesNotContainPattern("<a (?:(?!</a>).)*<a ");
      pages.put(name, html);
    }
    return pages;
  }

  @Test
  void theTableHasEveryExtension() throws IOException {
    assertThat(rows().map(Row::name))
        .hasSize(33)
        .containsExactlyInAnyOrderElementsOf(CLASSES.keySet());
  }

  @ParameterizedTest
  @MethodSource("rows")
  void anExtensionDoesWhatItsRowSays(Row row) {
    Map<String, String> texts = new TreeMap<>(SYNTAX);
    texts.put("alone", row.write());
    texts.put("nested", "=== \"Tab\"\n" + row.write().indent(4));

    Map<String, String> pages = build(row.name(), texts);

    assertThat(pages.get("alone")).contains(row.get());
    assertThat(pages.get("nested")).contains(row.get());
    assertThat(SYNTAX.keySet().stream().filter(it -> !pages.get(it).equals(PLAIN.get(it))))
        .as("%s", pages)
        .containsExactlyInAnyOrderElementsOf(row.changes());
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ¦ ",
      quoteCharacter = '\'',
      textBlock =
          """
          Attributes ¦ '## New? {#news}' ¦ <h2 id="news">New?</h2>
          Attributes ¦ '## T {id=x}⏎## x' ¦ <h2 id="x">T</h2><h2 id="x-1">x</h2>
          Attributes ¦ '## *E*{#e} b' ¦ <h2 id="e-b"><em id="e">E</em> b</h2>
          Attributes ¦ - a⏎{:toc}⏎⏎## H {#i} ¦ <nav class="toc"><ul><li><a href="#i">H</a></li>
          AnchorLink ¦ '## New? {#news}' ¦ <h2 id="news"><a href="#news">New?</a></h2>
          AnchorLink ¦ '## A [t](tea.md)' ¦ <h2 id="a-t"><a href="#a-t"></a>A <a href="/tea/">t</a></h2>
          AnchorLink, GfmIssues ¦ '## A [[tea]]⏎## B #1' ¦ <a href="#b-1"></a>B <a href="issues/1">
          AnchorLink, Attributes ¦ '## A? {#b .c}' ¦ <h2 id="b" class="c"><a href="#b">A?</a></h2>
          AnchorLink, Attributes, Toc ¦ [TOC]⏎## A? {#b} ¦ <ul><li><a href="#b">A?</a></li></ul>
          Abbreviation ¦ *[T]: Tea⏎⏎!!! note⏎    T ¦ <p><abbr title="Tea">T</abbr></p>
          Abbreviation ¦ *[T]: Tea⏎⏎## T {#i} ¦ <h2 id="i"><abbr title="Tea">T</abbr></h2>
          Abbreviation ¦ *[T]: Tea⏎⏎T a www.example.com ¦ <p><abbr title="Tea">T</abbr> a <a href
          Subscript, Strikethrough ¦ ~~a~~ ~b~ ¦ <del>a</del> <sub>b</sub>
          EnumeratedReference ¦ '## [#h] A?⏎## [#h] Café & B⏎⏎[@h]: [#].' ¦ >2. Café
          EnumeratedReference, Attributes ¦ '## T {#s:t}⏎[@s:t]⏎⏎[@s]: Part [#]' ¦ "s:t">T</h2><p><a href="#s:t" title="Part 1">
          EnumeratedReference, Attributes ¦ !!! note⏎    ![p](pot.png){#f:p}⏎⏎[@f:p]⏎⏎[@f]: Figure [#] ¦ >Figure 1</a>
          """)
  void extensionsWorkTogetherAndWithFrontis(String extensions, String write, String get) {
    assertThat(build(extensions, Map.of("a", write.replace('⏎', '\n'))).get("a")).contains(get);
  }
}
