package dev.frontis.plugintests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.plugin.Plugins;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every way in which a JAR can be unfit is an error that names the JAR, the cause and the fix. */
class FailureTest {
  private static final String FILTER =
      """
      public class F implements LiquidFilter {
        public String name() { return "shout"; }
        public Object apply(Object in, List<Object> arguments, Context context) { return in; }
      }""";

  private Path folder;

  record Case(Jar jar, String cause, String fix) {
    @Override
    public String toString() {
      return cause;
    }
  }

  @BeforeEach
  void chooseFolder(@TempDir Path site) {
    folder = site.resolve("plugins");
  }

  private static Jar good() {
    return Jar.loader("x", "%%%");
  }

  private static Jar withMembers(String members) {
    return Jar.loader("x", "%%%", "return Map.of();", members);
  }

  private static Jar withPluginClass(String members) {
    return good()
        .manifest("Plugin-Class", "p.Life")
        .source("public class Life extends org.pf4j.Plugin {" + members + "}");
  }

  private static byte[] forJava99(byte[] classFile) {
    classFile[7] = (byte) (99 + 44);
    return classFile;
  }

  static Stream<Case> unfitJars() {
    String boom = "if (true) throw new IllegalStateException(\"boom\");";
    return Stream.of(
        new Case(good().without(Jar.MANIFEST), "no manifest", "Plugin-Id"),
        new Case(good().with(Jar.MANIFEST, "not a header\n"), "corrupt", "again"),
        new Case(good().manifest("Plugin-Id", null), "no Plugin-Id", "a library belongs inside"),
        new Case(good().manifest("Plugin-Version", null), "no Plugin-Version", "manifest"),
        new Case(good().without(Jar.INDEX), "no extension index", "annotationProcessorPaths"),
        new Case(good().with(Jar.INDEX, "# Generated\n"), "missing or empty", "@Extension"),
        new Case(good().manifest("Plugin-Requires", "99.0.0"), "asks for Frontis 99.0.0", "range"),
        new Case(good().manifest("Plugin-Requires", "<0.0.1"), "asks for Frontis <0.0.1", "range"),
        new Case(good().manifest("Plugin-Requires", "soon"), "not a range", ">=0.1.0"),
        new Case(
            good().manifest("Plugin-Dependencies", "base"), "\"base\", which is missing", "copy"),
        new Case(good().manifest("Plugin-Dependencies", "x"), "x -> x", "Plugin-Dependencies"),
        new Case(Jar.loader("yaml", "%%%"), "loader named \"yaml\" (built in)", "loaders.order"),
        new Case(good().edit("p/Loader.class", FailureTest::forJava99), "for Java 99", "release"),
        new Case(good().edit("p/Loader.class", c -> Arrays.copyOf(c, 40)), "damaged", "again"),
        new Case(good().without("p/Loader.class"), "p.Loader is missing", "clean package"),
        new Case(
            withMembers("Object o = new Lib();").source("class Lib {}").without("p/Lib.class"),
            "p.Lib is missing",
            "bundle the library"),
        new Case(
            withMembers("public Loader() {" + boom + "}"),
            "constructor of p.Loader failed: java.lang.IllegalStateException: boom (at Loader.java:",
            "author"),
        new Case(withMembers("static {" + boom + "}"), "static initialiser of p.Loader", "author"),
        new Case(withMembers("static { if (true) throw new Error(\"odd\"); }"), "odd", "author"),
        new Case(withMembers("public Loader(int n) {}"), "cannot create p.Loader", "constructor"),
        new Case(new Jar("x").extension("public class A {}"), "no extension point", "relocate"),
        new Case(new Jar("x").extension(FILTER.replace("\"shout\"", "null")), "no name", "name()"),
        new Case(good().manifest("Plugin-Class", "p.Gone"), "p.Gone is missing", "bundle"),
        new Case(withPluginClass("public Life() {" + boom + "}"), "boom", "author"),
        new Case(withPluginClass("public void start() {" + boom + "}"), "boom", "author"));
  }

  @ParameterizedTest
  @MethodSource("unfitJars")
  void refuses(Case unfit) {
    unfit.jar().write(folder.resolve("x.jar"));
    assertOnly("plugins/x.jar", unfit.cause(), unfit.fix());
  }

  @Test
  void refusesAJarThatIsCutShort() throws IOException {
    Path jar = good().write(folder.resolve("x.jar"));
    byte[] whole = Files.readAllBytes(jar);
    for (int length : new int[] {0, whole.length / 2, whole.length - 30}) {
      Files.write(jar, Arrays.copyOf(whole, length));
      assertOnly("plugins/x.jar", "corrupt", "again");
    }
  }

  @Test
  void aDamagedJarLoadsOrIsNamed() throws IOException {
    Path jar = good().write(folder.resolve("x.jar"));
    byte[] whole = Files.readAllBytes(jar);
    Random random = new Random(5);
    for (int i = 0; i < 100; i++) {
      byte[] damaged = whole.clone();
      damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
      Files.write(jar, damaged);
      try (Plugins plugins = Plugins.load(folder)) {
        assertThat(plugins.loaders().loaders()).hasSize(5);
      } catch (DiagnosticException e) {
        assertThat(e.diagnostic().file()).isEqualTo("plugins/x.jar");
      }
    }
  }

  @Test
  void refusesAFolderNamedLikeAJarAndAFileInPlaceOfTheFolder() throws IOException {
    Files.createDirectories(folder.resolve("x.jar"));
    assertOnly("plugins/x.jar", "cannot read the JAR", "it is a file");
    folder = Files.writeString(folder.resolve("file"), "");
    assertOnly(folder.toString(), "it is a file", "folder");
  }

  @Test
  void refusesADuplicateId() {
    good().write(folder.resolve("x-1.jar"));
    good().write(folder.resolve("x-2.jar"));
    assertOnly("plugins/x-2.jar", "the id \"x\" (plugins/x-1.jar)", "keep one");
  }

  @Test
  void refusesADuplicateLoaderName() {
    good().write(folder.resolve("a.jar"));
    good().manifest("Plugin-Id", "other").write(folder.resolve("b.jar"));
    assertOnly("plugins/b.jar", "loader named \"x\" (plugins/a.jar)", "rename");
  }

  @Test
  void refusesTwoFiltersOfOneName() {
    new Jar("a").extension(FILTER).write(folder.resolve("a.jar"));
    new Jar("b").extension(FILTER).write(folder.resolve("b.jar"));
    assertOnly("plugins/b.jar", "LiquidFilter named \"shout\" (plugins/a.jar)", "rename");
  }

  @Test
  void refusesADependencyOfTheWrongVersion() {
    good().manifest("Plugin-Dependencies", "base@>=2.0.0").write(folder.resolve("x.jar"));
    new Jar("base").write(folder.resolve("base.jar"));
    assertOnly("plugins/x.jar", ">=2.0.0, and plugins/base.jar is 1.2.3", "replace");
    new Jar("base").manifest("Plugin-Version", "two").write(folder.resolve("base.jar"));
    assertOnly("plugins/x.jar", "cannot be compared", "1.2.3");
  }

  @Test
  void refusesACycleEvenOfOptionalDependencies() {
    good().manifest("Plugin-Dependencies", "y?").write(folder.resolve("x.jar"));
    new Jar("y").manifest("Plugin-Dependencies", "x").write(folder.resolve("y.jar"));
    assertOnly("plugins/x.jar", "x -> y -> x", "Plugin-Dependencies");
  }

  @Test
  void reportsAllUnfitJarsTogether() throws IOException {
    withMembers("private Loader() {}").write(folder.resolve("a.jar"));
    Jar.loader("fine", "@@@").write(folder.resolve("b.jar"));
    new Jar("c").write(folder.resolve("c.jar"));
    Files.writeString(folder.resolve("d.jar"), "<html>Not found</html>");
    assertThat(failures())
        .extracting(Diagnostic::file)
        .containsExactly("plugins/a.jar", "plugins/c.jar", "plugins/d.jar");
  }

  @Test
  void reportsAPluginThatFailsToStop() {
    withPluginClass("public void stop() { throw new IllegalStateException(\"stuck\"); }")
        .write(folder.resolve("x.jar"));
    Plugins plugins = Plugins.load(folder);
    assertThat(assertThrows(DiagnosticException.class, plugins::close))
        .hasMessageContainingAll("plugins/x.jar", "stuck");
    plugins.close();
  }

  private List<Diagnostic> failures() {
    return assertThrows(DiagnosticException.class, () -> Plugins.load(folder)).diagnostics();
  }

  private void assertOnly(String jar, String cause, String fix) {
    List<Diagnostic> failures = failures();
    assertThat(failures).hasSize(1).allMatch(Diagnostic::isError);
    assertThat(failures.get(0).file()).isEqualTo(jar);
    assertThat(failures.get(0).message()).contains(cause);
    assertThat(failures.get(0).hint()).contains(fix);
  }
}
