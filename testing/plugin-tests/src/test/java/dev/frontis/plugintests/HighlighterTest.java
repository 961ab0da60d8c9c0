package dev.frontis.plugintests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Diagnostic;
import dev.frontis.engine.Frontis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Highlighters from a real JAR, and the built-in ones beside them. */
class HighlighterTest {
  private static final String SWIFT = "<span class=\"k\">let</span>";
  private static final String JAVA = "<span class=\"kt\">int</span>";

  @TempDir Path folder;

  /** Puts all code but that of "java" in one span, whose class is a setting. */
  private static Jar painter(String name, int order) {
    return new Jar("painter")
        .extension(
            """
            package p;
            import dev.frontis.api.site.*;
            import java.util.*;
            public class Painter implements Highlighter {
              public String name() { return "%s"; }
              public int order() { return %d; }
              public Optional<String> highlight(String code, String language, Context context) {
                if (language.equals("boom")) throw new IllegalStateException("boom");
                Object paint = context.config().getString("description").orElse("red");
                return language.equals("java") ? Optional.empty()
                    : Optional.of("<span class=\\"" + paint + "\\">" + code.stripTrailing() + "</span>\\n");
              }
            }
            """
                .formatted(name, order));
  }

  private static String fence(String language, String code) {
    return "```" + language + "\n" + code + "\n```\n\n";
  }

  private static String page(Site site, String body) throws IOException {
    return Files.readString(site.page("a.md", body).buildsCleanly().output("a/index.html"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dialect: gfm", "dialect: kramdown", "engine: flexmark"})
  void addsOneLanguageAndTakesOverAnother(String reader) throws IOException {
    Site site = new Site(folder).config("markdown: {" + reader + "}").plugin(painter("p", 0));
    assertThat(page(site, fence("Recipe", "a\nb") + fence("ruby", "c") + fence("java", "int d;")))
        .contains(
            "<div class=\"language-Recipe highlighter-rouge\"><div class=\"highlight\">"
                + "<pre class=\"highlight\"><code><span class=\"red\">a</span>\n"
                + "<span class=\"red\">b</span>\n</code>",
            "<span class=\"red\">c</span>",
            JAVA);
  }

  @Test
  void coloursTheTagAndShownFrontMatter() throws IOException {
    Site site = new Site(folder).plugin(painter("p", 0));
    site.file("b.md", "---\nmatter: show\n---\n");
    assertThat(page(site, "{% highlight recipe mark_lines=\"1\" %}a\nb{% endhighlight %}"))
        .contains("<span class=\"hll\"><span class=\"red\">a</span>&#10;</span>");
    assertThat(site.output("b/index.html")).content().contains("<span class=\"red\">matter");
  }

  @Test
  void keepsKramdownsLineNumbers() throws IOException {
    Site site =
        new Site(folder)
            .config(
                "markdown: {dialect: kramdown}\n"
                    + "kramdown: {syntax_highlighter_opts: {line_numbers: true, start_line: 7}}")
            .plugin(painter("p", 0));
    assertThat(page(site, fence("ruby", "a\nb"))).contains("\"lineno\">7\n8\n<", "\"red\">a<");
  }

  @Test
  void doesNotChangeWhatKramdownTakesForAFence() throws IOException {
    Site site = new Site(folder).config("markdown: {dialect: kramdown}").plugin(painter("p", 0));
    assertThat(page(site, fence("ruby two words", "a"))).startsWith("<p><code");
  }

  @Test
  void oneThatComesLaterGetsWhatTheBuiltInOnesLeave() throws IOException {
    Site site = new Site(folder).plugin(painter("p", 1));
    assertThat(page(site, fence("c", "int a;") + fence("recipe", "b")))
        .contains(JAVA, "<span class=\"red\">b</span>");
  }

  @Test
  void oneThatTakesTheNameOfTheLexersTurnsThemOff() throws IOException {
    Site site = new Site(folder).plugin(painter("rouge", 0));
    assertThat(page(site, fence("java", "int a;"))).contains("<code>int a;\n</code>");
  }

  @Test
  void noneIsAskedWhereHighlightingIsOff() throws IOException {
    Site site = new Site(folder).config("highlighter: none").plugin(painter("p", 0));
    assertThat(page(site, fence("recipe", "a") + "{% highlight recipe %}b{% endhighlight %}"))
        .doesNotContain("<span");
  }

  @Test
  void aBuildWithTheCacheShowsEveryChangeOfHighlighter() throws IOException {
    Site site = new Site(folder).page("a.md", fence("c", "int a;"));
    assertThat(cached(site)).contains(JAVA);
    assertThat(cached(site.plugin(painter("p", 0)))).contains("\"red\">int a;");
    assertThat(cached(site.config("description: blue"))).contains("\"blue\">int a;");
    Files.delete(folder.resolve("plugins/x.jar"));
    assertThat(cached(site)).contains(JAVA);
  }

  private static String cached(Site site) throws IOException {
    assertThat(Frontis.build(site.options().cache(true).build()).diagnostics()).isEmpty();
    return Files.readString(site.output("a/index.html"));
  }

  @Test
  void whatItThrowsIsAtTheBlock() {
    Site site = new Site(folder).plugin(painter("p", 0)).page("a.md", "a\n\n" + fence("boom", "b"));
    Diagnostic problem = site.problem();
    assertThat(site.place(problem)).isEqualTo("src/a.md:5");
    assertThat(problem.message()).contains("boom");
    site.page("a.md", "a\n{% highlight boom %}b{% endhighlight %}");
    assertThat(site.place(site.problem())).isEqualTo("src/a.md:4");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theTagHasPrismsLanguagesInEverySiteAndFencesWithTheDocsSyntax(boolean docs)
      throws IOException {
    Site site = new Site(folder).config("markdown: {docs: " + docs + "}");
    assertThat(page(site, "{% highlight swift %}let a{% endhighlight %}")).contains(SWIFT);
    assertThat(page(site, fence("swift", "let a")).contains(SWIFT)).isEqualTo(docs);
  }
}
