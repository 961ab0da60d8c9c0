package dev.frontis.plugintests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Diagnostic;
import dev.frontis.engine.BuildResult;
import dev.frontis.engine.Frontis;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What holds for every extension point, shown by a build with one JAR that implements them all. */
class ExtensionPointTest {
  /** Its settings say at which point it misbehaves, and how. */
  private static final String PROBE =
      """
      public class Probe implements DataFormat, PermalinkPlaceholder, ReadHook, PageGenerator,
          LiquidTag, LiquidFilter, Converter, RenderHook, WriteHook {
        public String name() { return "probe"; }
        public Set<String> extensions() { return Set.of("probe"); }
        public Object parse(String text, Context c) { return act("DATA", c, text); }
        public String value(Resource r, Context c) { return act("PLACEHOLDER", c, "here"); }
        public Resource afterRead(Resource r, Context c) { return act("READ", c, r); }
        public List<Resource> generate(List<Resource> all, Context c) { return act("GENERATOR", c, List.of()); }
        public String render(Call call, Context c) { return act("TAG", c, ""); }
        public Object apply(Object in, List<Object> arguments, Context c) { return act("FILTER", c, in); }
        public String convert(String text, Resource r, Context c) { return act("CONVERTER", c, text); }
        public String afterRender(String text, Resource r, Context c) { return act("RENDER", c, text); }
        public void afterWrite(java.nio.file.Path to, List<String> files, Context c) { act("WRITE", c, ""); }

        static <T> T act(String point, Context c, T result) {
          String word = c.settings().getString("word").orElse("");
          switch (c.settings().getString(point).orElse("")) {
            case "warn" -> c.report(Diagnostic.warning(word).withHint("mend it"));
            case "report" -> c.report(Diagnostic.error(word).withHint("mend it"));
            case "refuse" -> throw new DiagnosticException(Diagnostic.error(word).withHint("mend it"));
            case "throw" -> throw new IllegalStateException(word);
            case "error" -> throw new ServiceConfigurationError(word);
            case "checked" -> Probe.<RuntimeException>sneak(new java.io.IOException(word));
            case "null" -> { return null; }
          }
          return result;
        }

        static <E extends Throwable> void sneak(Throwable thrown) throws E { throw (E) thrown; }
      }""";

  /** An extension point, and where its problems are to be shown. */
  enum Point {
    DATA("src/_data/d.probe"),
    PLACEHOLDER("src/a.probe"),
    READ("src/a.probe"),
    GENERATOR(""),
    TAG("src/a.probe:4"),
    FILTER("src/a.probe:5"),
    CONVERTER("src/a.probe"),
    RENDER("src/a.probe"),
    WRITE("");

    private final String place;

    Point(String place) {
      this.place = place;
    }
  }

  @TempDir static Path plugins;

  private Site site;

  @BeforeAll
  static void assemble() {
    new Jar("x").extension(PROBE).write(plugins.resolve("x.jar"));
  }

  @BeforeEach
  void writeSite(@TempDir Path folder) {
    site =
        new Site(folder)
            .file("_data/d.probe", "datum")
            .file(
                "a.probe", "---\npermalink: /:probe/\n---\n{% probe %}\n{{ site.data.d | probe }}");
  }

  private BuildResult build(Point point, String action) {
    site.config("probe: {word: boom, " + point + ": '" + action + "'}");
    return Frontis.build(site.options().plugins(plugins).build());
  }

  private Diagnostic problem(Point point, String action) {
    List<Diagnostic> problems = build(point, action).diagnostics();
    assertThat(problems).as(action).hasSize(1);
    assertThat(site.place(problems.get(0))).as(action).isEqualTo(point.place);
    return problems.get(0);
  }

  @Test
  void aPluginThatBehavesGivesNoProblem() {
    assertThat(build(Point.DATA, "").diagnostics()).isEmpty();
    assertThat(site.output("here/index.html")).hasContent("\ndatum");
  }

  @ParameterizedTest
  @EnumSource
  void aWarningIsPlacedAndTheBuildGoesOn(Point point) {
    Diagnostic warning = problem(point, "warn");
    assertThat(warning.isError()).isFalse();
    assertThat(warning.message()).isEqualTo("boom");
    assertThat(site.output("here/index.html")).exists();
  }

  @ParameterizedTest
  @EnumSource
  void anErrorIsPlacedAndStopsTheBuild(Point point) {
    for (String action : List.of("report", "refuse")) {
      Diagnostic error = problem(point, action);
      assertThat(error.isError()).isTrue();
      assertThat(error.message()).isEqualTo("boom");
      assertThat(error.hint()).isEqualTo("mend it");
    }
    assertThat(site.output("here/index.html").toFile().exists()).isEqualTo(point == Point.WRITE);
  }

  /** Kotlin and Groovy throw checked exceptions undeclared, and libraries throw errors. */
  @ParameterizedTest
  @EnumSource
  void whateverIsThrownNamesTheJarAndTheFile(Point point) {
    for (String action : List.of("throw", "error", "checked")) {
      Diagnostic error = problem(point, action);
      assertThat(error.isError()).isTrue();
      assertThat(error.message()).contains("\"probe\"", "x.jar", "boom", "Probe.java:");
      assertThat(error.hint()).contains("author");
    }
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"DATA", "FILTER", "WRITE"})
  void aMissingResultNamesTheJar(Point point) {
    assertThat(problem(point, "null").message()).contains("\"probe\"", "x.jar", "null");
  }
}
