package dev.frontis.plugins.asciidoc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarkupTest {
  @TempDir Path root;

  private Element convert(String text) {
    return Project.of(root, "a.adoc", text).build().page("a/index.html");
  }

  @Test
  void anAdmonitionLooksLikeMarkdownsAlerts() {
    Element page = convert("= A\n:icons: font\n\nWARNING: Hot *water*.\n");
    assertThat(page.select(".admonition.warning > .admonition-title").text()).isEqualTo("Warning");
    assertThat(page.select(".admonition > p > strong").text()).isEqualTo("water");
    assertThat(page.select("head link").eachAttr("href"))
        .contains("/assets/asciidoc.css")
        .anyMatch(href -> href.matches(".*/docs[.\\w-]*\\.css"));
  }

  @Test
  void codeIsColouredAndKeepsItsCallouts() {
    Element code =
        convert(
                """
                :source-highlighter: coderay

                [source,java,linenums,start=7,highlight=8]
                ----
                /* a
                   b */ // <1>
                List<String> s = "&lt;"; // <2>
                ----
                <1> One
                <2> Two
                """)
            .expectFirst(".highlighter-rouge code");
    assertThat(code.wholeText())
        .isEqualTo("/* a\n   b */ // (1)\nList<String> s = \"&lt;\"; // (2)");
    assertThat(code.select(".cm").eachText()).containsExactly("/* a", "b */");
    assertThat(code.select(".linenum").eachAttr("data-value")).containsExactly("7", "8", "9");
    assertThat(code.select(".hll .conum").eachAttr("data-value")).containsExactly("1");
  }

  @Test
  void diagramsAndLanguagesThatMarkdownHasAreThereToo() {
    Element page =
        convert(
            "[mermaid]\n....\ngraph LR; a-->b\n....\n\n[source,haskell]\n----\nimport A\nx = \"<\"\n----\n");
    assertThat(page.select("pre.diagram").text()).isEqualTo("graph LR; a-->b");
    assertThat(page.select("script").eachAttr("src")).anyMatch(src -> src.contains("mermaid"));
    assertThat(page.select("code > span").eachText()).contains("import", "\"<\"");
  }

  @Test
  void markupWithinCodeIsKept() {
    Element page = convert("[source,java,subs=+quotes]\n----\nint *a* = 1;\n----\n");
    assertThat(page.select("code").html()).isEqualTo("int <strong>a</strong> = 1;");
  }

  @Test
  void sectionsAreInTheThemesOutline() {
    Element page = convert("[[top]]\n= A\n:toc:\n\n== One\n\n<<top>>\n\n== Two\n");
    assertThat(page.select(".outline a").eachAttr("href")).containsExactly("#_one", "#_two");
    assertThat(page.select("nav.toc.auto a").eachText()).containsExactly("One", "Two");
  }
}
