package dev.frontis.plugintests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Diagnostic;
import dev.frontis.engine.ExtensionList;
import dev.frontis.engine.ExtensionList.Entry;
import dev.frontis.engine.Frontis;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code frontis plugins list} shows of a site's JARs. */
class ListTest {
  private static final String MARKDOWN =
      """
      public class Both implements Converter, RenderHook {
        public String name() { return "markdown"; }
        public Set<String> extensions() { return Set.of("md", "adoc"); }
        public String convert(String text, Resource r, Context c) { return text; }
        public String afterRender(String text, Resource r, Context c) { return text; }
      }""";

  private Site site;

  @BeforeEach
  void makeSite(@TempDir Path folder) {
    site = new Site(folder);
  }

  private ExtensionList list() {
    return Frontis.extensions(site.options().cache(true).build());
  }

  private static List<Entry> of(String kind, ExtensionList list) {
    return list.entries().stream().filter(entry -> entry.kind().equals(kind)).toList();
  }

  @Test
  void showsTheOrderThatABuildUses() {
    site.plugin("a.jar", Jar.loader("a", "%%%").extension(MARKDOWN));
    site.plugin("b.jar", Jar.loader("b", "@@@"));
    site.config("loaders: {order: [b, toml], disable: [json]}").page("broken.md", "{% if");
    ExtensionList list = list();

    assertThat(list.diagnostics()).isEmpty();
    assertThat(of("loader", list))
        .startsWith(new Entry("loader", "b", "plugins/b.jar", "1.2.3", "@@@\n"))
        .extracting(Entry::name)
        .containsExactly("b", "toml", "yaml", "comment", "a");
    assertThat(of("data format", list)).extracting(Entry::name).endsWith("toml", "yaml", "json");
    assertThat(of("converter", list))
        .startsWith(new Entry("converter", "markdown", "plugins/a.jar", "1.2.3", ".adoc .md"))
        .extracting(Entry::name)
        .containsExactly("markdown", "sass");
    assertThat(of("render hook", list)).extracting(Entry::jar).startsWith("plugins/a.jar");
    assertThat(site.folder().toFile().list())
        .containsExactlyInAnyOrder("frontis.config.yml", "src", "plugins");
  }

  @Test
  void warnsOfAnOverlap() {
    String samples = "public List<String> samples() { return List.of(\"---\\n---\\n\"); }";
    site.plugin(Jar.loader("mine", "---", "return Map.of();", samples));
    ExtensionList list = list();
    assertThat(list.diagnostics()).singleElement().asString().contains("warning", "mine", "yaml");
    assertThat(of("loader", list)).hasSize(5);
  }

  @Test
  void namesABrokenJarUnlessSafe() {
    site.plugin(Jar.loader("x", "%%%").without(Jar.INDEX));
    assertThat(list().entries()).isEmpty();
    assertThat(list().diagnostics()).extracting(Diagnostic::file).containsExactly("plugins/x.jar");
    assertThat(Frontis.extensions(site.options().safe(true).build()).entries())
        .extracting(Entry::jar)
        .containsOnly("");
  }
}
