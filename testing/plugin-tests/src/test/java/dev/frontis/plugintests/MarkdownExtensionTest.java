package dev.frontis.plugintests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Diagnostic;
import dev.frontis.engine.Frontis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Markdown hooks and syntaxes from a real JAR, in each dialect and engine. */
class MarkdownExtensionTest {
  private static final String HEAD =
      """
      package p;
      import dev.frontis.api.*;
      import dev.frontis.api.markdown.*;
      import dev.frontis.api.site.*;
      import java.util.*;
      """;
  private static final String MARK =
      """
      public class Mark implements InlineSyntax {
        public String name() { return "mark"; }
        public List<String> markers() { return List.of("=="); }
        public String pattern() { return "==(.+?)=="; }
        public boolean write(Span span, Markup out, Context context) {
          switch (span.group(1)) {
            case "no": out.html("<dropped>"); return false;
            case "boom": throw new IllegalStateException("boom");
            case "odd": context.report(Diagnostic.warning("odd")); break;
            case "file": out.text(context.read("_note.txt").get().text()); return true;
            default:
          }
          out.html("<mark>").inline(span.group(1)).html("</mark>");
          return true;
        }
      }
      """;
  private static final String BOX =
      """
      public class Box implements BlockSyntax {
        public String name() { return "box"; }
        public List<String> markers() { return List.of("%%%"); }
        public String pattern() { return "%%% (.+)"; }
        public Extent extent(Span opening) { return Extent.indented(); }
        public void write(Block block, Markup out, Context context) {
          if (block.group(1).equals("again")) out.blocks("%%% again", 0);
          out.html("<aside title=\\"").text(block.group(1)).html("\\">").blocks(block.body()).html("</aside>");
        }
      }
      """;
  private static final String HOOK =
      """
      public class Hook implements MarkdownHook {
        public String name() { return "hook"; }
        public void link(Element link, Context context) {
          link.setAttribute("rel", context.settings().getOrDefault("rel", "none") + "@" + link.line());
        }
        public void image(Element image, Context context) {
          if (image.text().equals("gone")) context.report(Diagnostic.error("no image"));
          image.wrap("<picture>", "</picture>");
        }
        public void heading(Element heading, Context context) {
          heading.setContent(heading.content() + " (" + heading.text() + ", " + heading.attribute("id") + ")");
        }
        public void code(CodeBlock code, Context context) {
          if (code.language().equals("shout")) code.replace("<b>" + code.text().strip() + "|" + code.info() + "</b>");
          if (code.language().equals("tea")) { code.setLanguage("java"); code.setText("int a;\\n"); }
        }
      }
      """;

  @TempDir static Path jars;
  @TempDir Path folder;

  @BeforeAll
  static void compile() {
    new Jar("x")
        .extension(HEAD + MARK)
        .extension(HEAD + BOX)
        .extension(HEAD + HOOK)
        .write(jars.resolve("x.jar"));
  }

  static List<String> readers() {
    return List.of("dialect: gfm", "dialect: commonmark", "dialect: kramdown", "engine: flexmark");
  }

  private Site site(String reader) throws IOException {
    Files.copy(
        jars.resolve("x.jar"), Files.createDirectory(folder.resolve("plugins")).resolve("x.jar"));
    return new Site(folder).config("markdown: {" + reader + "}");
  }

  private static String html(Site site) throws IOException {
    return Files.readString(site.output("a/index.html")).replaceAll("\\s*\\n\\s*", "");
  }

  @ParameterizedTest
  @MethodSource("readers")
  void anInlineSyntaxHoldsMarkdownAndMayDecline(String reader) throws IOException {
    Site site =
        site(reader).page("a.md", "A ==*b*== `==c==` \\==d ==no\n\nPlain ==e== words\n\n==no==\n");
    assertThat(html(site.buildsCleanly()))
        .contains("A <mark><em>b</em></mark> <code", "==c==</code> ==d ==no</p>")
        .endsWith("<p>Plain <mark>e</mark> words</p><p>==no==</p>");
  }

  @ParameterizedTest
  @MethodSource("readers")
  void blocksNestAndShareThePagesDefinitions(String reader) throws IOException {
    String text =
        """
        [in] text
        %%% "a"
            [out]

            - item

              %%% b
                  ==deep==

            [in]: /in

        After

        [out]: /out
        """;
    assertThat(html(site(reader).page("a.md", text).buildsCleanly()))
        .isEqualTo(
            "<p><a href=\"/in\" rel=\"none@1\">in</a> text</p><aside title=\"&quot;a&quot;\">"
                + "<p><a href=\"/out\" rel=\"none@3\">out</a></p><ul><li><p>item</p>"
                + "<aside title=\"b\"><p><mark>deep</mark></p></aside></li></ul></aside><p>After</p>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dialect: gfm", "dialect: kramdown", "engine: flexmark"})
  void nestedHeadingsAndFootnotesBelongToThePage(String reader) throws IOException {
    Site site =
        site(reader)
            .page("a.md", "# ==T==\n\n%%% a\n    # T\n\n    x[^n]\n\n    [^n]: Note\n\ny[^n]\n");
    assertThat(html(site.buildsCleanly()))
        .containsSubsequence(
            "<h1 id=\"t\"><mark>T</mark> (T, t)</h1>",
            "<h1 id=\"t-1\">",
            "fnref:n",
            "</aside>",
            "fnref:n:1",
            "<p>Note");
  }

  @ParameterizedTest
  @MethodSource("readers")
  void hooksChangeElementsInPagesAndInMarkdownify(String reader) throws IOException {
    String text =
        """
        [![x](/i.png)](/u?a&b) [nothing]

        ```shout a=1
        hey
        ```

        ```tea
        ```

        {{ "[m](/m) ==n==" | markdownify }}
        """;
    assertThat(html(site(reader).page("a.md", text).buildsCleanly()))
        .containsSubsequence(
            "<a href=\"/u?a&amp;b\" rel=\"none@1\"><picture><img src=\"/i.png\" alt=\"x\" /></picture></a> [nothing]",
            "<b>hey|shout a=1</b>",
            "<div class=\"language-java highlighter-rouge\">",
            "<span class=\"kt\">int</span>",
            "<a href=\"/m\" rel=\"none@1\">m</a> <mark>n</mark>");
  }

  @ParameterizedTest
  @MethodSource("readers")
  void problemsAreAtTheirLines(String reader) throws IOException {
    Site site = site(reader);
    Diagnostic thrown = site.page("a.md", "x\n\n%%% a\n    y\n\n    z\n    ==boom==\n").problem();
    assertThat(site.place(thrown)).isEqualTo("src/a.md:9");
    assertThat(thrown.message()).contains("x.jar", "boom");
    assertThat(site.place(site.page("a.md", "x\n\n==odd==\n").problem())).isEqualTo("src/a.md:5");
    assertThat(site.place(site.page("a.md", "x\ny ![gone](a)\n").problem()))
        .isEqualTo("src/a.md:4");
    Diagnostic endless = site.page("a.md", "x\n\n%%% again\n").problem();
    assertThat(site.place(endless)).isEqualTo("src/a.md:5");
    assertThat(endless.message()).contains("nested more than 100");
  }

  @ParameterizedTest
  @MethodSource("readers")
  void theCacheNeverServesAStalePage(String reader) throws IOException {
    Site site = site(reader).page("a.md", "[x](/x)").page("b.md", "==file==");
    for (String word : List.of("one", "two")) {
      site.config("markdown: {" + reader + "}\nhook: {rel: " + word + "}").file("_note.txt", word);
      assertThat(Frontis.build(site.options().cache(true).build()).diagnostics()).isEmpty();
      assertThat(html(site)).contains("rel=\"" + word + "@1\"");
      assertThat(site.output("b/index.html")).hasContent("<p>" + word + "</p>");
    }
    Files.delete(folder.resolve("plugins/x.jar"));
    Frontis.build(site.config("markdown: {" + reader + "}").options().cache(true).build());
    assertThat(html(site)).isEqualTo("<p><a href=\"/x\">x</a></p>");
  }

  @Test
  void aBadMarkerOrPatternIsBlamedOnItsPlugin() {
    Site site = new Site(folder).page("a.md", "x\n\n==a==");
    site.plugin(new Jar("x").extension(HEAD + MARK.replace("List.of(\"==\")", "List.of(\"a\")")));
    assertThat(site.problem().message())
        .contains("x.jar", "does not open with an ASCII punctuation");
    site.plugin(new Jar("x").extension(HEAD + MARK.replace("(.+?)", "(.+?")));
    assertThat(site.problem().message()).contains("x.jar", "Unclosed group");
  }

  @Test
  void headingIdsCanBeThoseOfMkDocs() throws IOException {
    Site site = new Site(folder).config("markdown: {heading_ids: mkdocs}");
    site.page("a.md", "# Thé -- & `a_b`\n# Same\n# Same\n# Same\n# 茶\n# 茶\n").buildsCleanly();
    assertThat(html(site))
        .containsSubsequence(
            "\"the-a_b\"", "\"same\"", "\"same_1\"", "\"same_2\"", "\"_1\"", "\"_2\"");
  }
}
