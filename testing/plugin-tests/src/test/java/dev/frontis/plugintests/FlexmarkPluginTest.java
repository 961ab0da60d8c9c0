package dev.frontis.plugintests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Diagnostic;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which copy of flexmark a plugin gets, and what happens when its extension fails. */
class FlexmarkPluginTest {
  private static final String SHARED = "com/vladsch/flexmark/util/misc/Extension.class";
  private static final String PLUGIN =
      """
      public class Breaks implements dev.frontis.flexmark.FlexmarkExtension {
        public String name() { return "breaks"; }
        public List<com.vladsch.flexmark.util.misc.Extension> extensions(Context context) {
          return List.of(new com.vladsch.flexmark.parser.Parser.ParserExtension() {
            public void parserOptions(com.vladsch.flexmark.util.data.MutableDataHolder options) {}
            public void extend(com.vladsch.flexmark.parser.Parser.Builder builder) { /* body */ }
          });
        }
        public void configure(com.vladsch.flexmark.util.data.MutableDataHolder options, Context context) {
          options.set(com.vladsch.flexmark.html.HtmlRenderer.SOFT_BREAK, "|");
        }
      }
      """;

  @TempDir Path folder;

  private static Jar withOwnCopy(Jar jar) throws IOException {
    try (InputStream in = FlexmarkPluginTest.class.getClassLoader().getResourceAsStream(SHARED)) {
      byte[] bytes = in.readAllBytes();
      return jar.edit(SHARED, absent -> bytes);
    }
  }

  @Test
  void aPluginThatExtendsFlexmarkSharesItThoughItsJarHasACopy() throws IOException {
    Site site =
        new Site(folder).plugin(withOwnCopy(new Jar("x").extension(PLUGIN))).page("a.md", "a\nb");
    assertThat(site.buildsCleanly().output("a/index.html")).hasContent("<p>a|b</p>");
    assertThat(site.config("markdown: {engine: frontis}").problem().message()).contains("not used");
    assertThat(site.config("markdown: {dialect: kramdown}").problem().message()).contains("as GFM");
  }

  @Test
  void anyOtherPluginKeepsItsOwnCopy() throws IOException {
    String hook =
        """
        public class Own implements RenderHook {
          public String name() { return "own"; }
          public String afterRender(String output, Resource resource, Context context) {
            return "" + (com.vladsch.flexmark.util.misc.Extension.class.getClassLoader() == getClass().getClassLoader());
          }
        }
        """;
    Site site =
        new Site(folder).plugin(withOwnCopy(new Jar("x").extension(hook))).page("a.md", "a");
    assertThat(site.buildsCleanly().output("a/index.html")).hasContent("true");
  }

  @Test
  void aFailureInsideFlexmarkNamesThePluginAndThePage() {
    Jar jar =
        new Jar("x")
            .extension(PLUGIN.replace("/* body */", "throw new IllegalStateException(\"boom\");"));
    Site site = new Site(folder).plugin(jar).page("a.md", "a");
    Diagnostic problem = site.problem();
    assertThat(site.place(problem)).isEqualTo("src/a.md");
    assertThat(problem.message()).contains("x.jar", "boom");
  }
}
