package dev.frontis.plugintests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Diagnostic;
import dev.frontis.engine.BuildResult;
import dev.frontis.engine.Frontis;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How a build treats the JARs in a site. */
class BuildTest {
  private Site site;

  @BeforeEach
  void makeSite(@TempDir Path folder) {
    site = new Site(folder);
  }

  private static String extension(String name, String point, String members) {
    return "public class %s%s implements %s { public String name() { return \"%s\"; } %s }"
        .formatted(point, name, point, name, members);
  }

  private static String filter(String name, String result) {
    return extension(
        name,
        "LiquidFilter",
        "public Object apply(Object in, List<Object> all, Context c) { return " + result + "; }");
  }

  private static String converter(String name, String members) {
    return extension(
        name,
        "Converter",
        "public String convert(String s, Resource r, Context c) { return \"mine\"; }" + members);
  }

  @Test
  void aBrokenJarStopsTheBuildAndLeavesTheLastOutput() {
    site.page("a.html", "old").buildsCleanly();
    site.page("a.html", "new").plugin(Jar.loader("x", "%%%").without(Jar.MANIFEST));
    assertThat(site.problem().file()).isEqualTo("plugins/x.jar");
    assertThat(site.output("a/index.html")).hasContent("old");
  }

  @Test
  void safeRunsNoCodeOfAnyJar() {
    String boom = "static { if (true) throw new Error(\"ran\"); }";
    site.page("a.html", "text").plugin(Jar.loader("x", "%%%", "return Map.of();", boom));
    assertThat(site.problem().message()).contains("ran");
    assertThat(Frontis.build(site.options().safe(true).build()).succeeded()).isTrue();
    assertThat(site.output("a/index.html")).hasContent("text");
    assertThat(site.output("plugins")).doesNotExist();
  }

  @Test
  void safeBuildsASiteWhoseConfigNamesAPluginsLoader() {
    site.config("loaders: {order: [x]}").page("a.html", "text").plugin(Jar.loader("x", "%%%"));
    BuildResult result = Frontis.build(site.options().safe(true).build());
    assertThat(result.succeeded()).as("%s", result.diagnostics()).isTrue();
    assertThat(site.output("a/index.html")).hasContent("text");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "new IllegalStateException(\"boom\")",
        "new ServiceConfigurationError(\"boom\")",
        "new java.io.IOException(\"boom\")"
      })
  void aLoaderThatThrowsIsNamedWithEachFile(String thrown) {
    String sneak = "static <E extends Throwable> void sneak(Throwable t) throws E { throw (E) t; }";
    String parse = "Loader.<RuntimeException>sneak(" + thrown + "); return Map.of();";
    site.plugin(Jar.loader("x", "%%%", parse, sneak));
    site.file("a.md", "%%%\n%%%\n").file("b.md", "%%%\n%%%\n").page("c.md", "");
    List<Diagnostic> problems = site.build().diagnostics();
    assertThat(problems).extracting(site::place).containsExactly("src/a.md:1", "src/b.md:1");
    assertThat(problems.get(0).message()).contains("\"x\"", "x.jar", "boom");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "public Set<String> extensions() { return null; }",
        "public Set<String> extensions() { throw new IllegalStateException(); }",
        "public Set<String> extensions() { return Set.of(\".md\"); }",
        "public Set<String> extensions() { return Set.of(\"MD\"); }",
        "public Set<String> extensions() { return Collections.singleton(null); }",
        "public Set<String> extensions() { return Set.of(\"md\"); }"
            + " public String outputExtension() { throw new IllegalStateException(); }",
        "public Set<String> extensions() { return Set.of(\"md\"); }"
            + " public String outputExtension() { return null; }",
        "public Set<String> extensions() { return Set.of(\"md\"); }"
            + " public String outputExtension() { return \".txt\"; }"
      })
  void aConverterThatMisdescribesItselfIsNamed(String members) {
    site.page("a.md", "").plugin(new Jar("x").extension(converter("odd", members)));
    Diagnostic error = site.problem();
    assertThat(error.isError()).isTrue();
    assertThat(error.toString()).contains("odd", "plugins/x.jar");
  }

  @Test
  void anOverlapIsOneWarningUntilTheConfigChooses() {
    site.plugin(Jar.loader("mine", "---"));
    site.page("a.html", "[{{ page.by }}]").page("b.html", "").page("c.html", "");
    Diagnostic warning = site.problem();
    assertThat(warning.isError()).isFalse();
    assertThat(site.place(warning)).startsWith("src/a.html");
    assertThat(warning.message()).contains("\"yaml\" (built in)", "\"mine\" (plugins/x.jar)");
    assertThat(site.output("a/index.html")).hasContent("[]");
    for (String choice : List.of("order: [mine]", "disable: [yaml]")) {
      site.config("loaders: {" + choice + "}").buildsCleanly();
      assertThat(site.output("a/index.html")).hasContent("[mine]");
    }
  }

  @Test
  void aPluginReplacesABuiltIn() {
    String sitemap =
        "public List<Resource> generate(List<Resource> all, Context c) {"
            + " return List.of(Resource.of(\"map.txt\", \"/map.txt\")); }";
    site.config("url: https://example.com").page("a.md", "*a*");
    site.page("b.html", "{{ 'b' | upcase }}").buildsCleanly();
    assertThat(site.output("sitemap.xml")).exists();
    site.plugin(
        new Jar("x")
            .extension(filter("upcase", "\"mine\""))
            .extension(extension("sitemap", "PageGenerator", sitemap))
            .extension(
                converter("other", "public Set<String> extensions() { return Set.of(\"md\"); }")));
    site.buildsCleanly();
    assertThat(site.output("a/index.html")).hasContent("mine");
    assertThat(site.output("b/index.html")).hasContent("mine");
    assertThat(site.output("map.txt")).exists();
    assertThat(site.output("sitemap.xml")).doesNotExist();
  }

  @Test
  void hooksRunInTheOrderOfTheirJars() {
    for (String name : List.of("b", "c", "a")) {
      String hook =
          "public String afterRender(String s, Resource r, Context c) { return s + name(); }";
      site.plugin(name + ".jar", new Jar(name).extension(extension(name, "RenderHook", hook)));
    }
    site.page("a.html", ">").buildsCleanly();
    assertThat(site.output("a/index.html")).hasContent(">abc");
  }

  @Test
  void aFilterGetsPlainValuesAndTheContext() {
    String facts =
        "List.of(((Map<?, ?>) in).get(\"url\"), all.toString(), c.settings().toString(),"
            + " c.config().get(\"url\"), c.data().get(\"d.n\"), c.environment(),"
            + " c.source().getFileName().toString())";
    site.plugin(new Jar("x").extension(filter("facts", facts)));
    site.config("url: https://example.com/\nfacts: {k: v}").file("_data/d.yml", "n: 7");
    site.page("a.html", "{{ page | facts: 1, nil, to: true | join: ' ' }}").buildsCleanly();
    assertThat(site.output("a/index.html"))
        .hasContent("/a/ [1, null, {to=true}] {k=v} https://example.com 7 development src");
  }

  @Test
  void settingsOfTheWrongTypeAreShownInTheConfig() {
    site.plugin(new Jar("x").extension(filter("f", "c.settings().getLong(\"n\").orElse(0L)")));
    site.page("a.html", "{{ 1 | f }}").config("title: A\n\n\n\nf:\n  n: many\n");
    assertThat(site.place(site.problem())).isEqualTo("frontis.config.yml:6");
    site.plugin(new Jar("x").extension(filter("f", "c.config().getLong(\"title\").orElse(0L)")));
    assertThat(site.place(site.problem())).isEqualTo("frontis.config.yml:1");
  }

  @Test
  void aTagSeesItsMarkupAndIsNotBlamedForItsBody() {
    String members =
        "public boolean hasBody() { return true; } public String render(Call call, Context c) {"
            + " return call.markup() + \"=\" + call.evaluate(call.markup()) + call.body(); }";
    site.plugin(new Jar("x").extension(extension("show", "LiquidTag", members)));
    site.page("a.html", "{% assign n = 2 %}{% show n | plus: 1 %};{{ n }}{% endshow %}");
    assertThat(site.buildsCleanly().output("a/index.html")).hasContent("n | plus: 1=3;2");

    site.page("a.html", "{% show 1 %}\n{{ 1 | divided_by: 0 }}{% endshow %}");
    Diagnostic error = site.problem();
    assertThat(site.place(error)).isEqualTo("src/a.html:4");
    assertThat(error.message()).doesNotContain("x.jar");
  }

  @Test
  void aGeneratedPageCannotLeaveTheDestination() {
    String members =
        "public List<Resource> generate(List<Resource> all, Context c) {"
            + " return List.of(Resource.of(\"out.txt\", \"/../out.txt\")); }";
    site.plugin(new Jar("x").extension(extension("out", "PageGenerator", members)));
    assertThat(site.problem().isError()).isTrue();
    assertThat(site.folder().resolve("out.txt")).doesNotExist();
  }
}
