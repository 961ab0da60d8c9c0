package dev.frontis.plugintests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatterLoader;
import dev.frontis.api.plugin.Plugins;
import dev.frontis.api.plugin.UserCache;
import dev.frontis.api.site.LiquidFilter;
import dev.frontis.engine.BuildResult;
import dev.frontis.engine.Frontis;
import dev.frontis.engine.Preview;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Java files of a plugins folder are a plugin. */
class JavaFilesTest {
  @TempDir Path folder;

  /** Returns a filter named {@code f}, whose result is on line 4. */
  static String filter(String result) {
    return """
        public class F implements LiquidFilter {
          public String name() { return "f"; }
          public Object apply(Object input, List<Object> arguments, Context context) {
            return RESULT;
          }
        }
        """
        .replace("RESULT", result);
  }

  private static String loader(String name) {
    return """
        class NAME implements FrontMatterLoader {
          public String name() { return "NAME"; }
          public Pattern header() { return Pattern.compile("NAME\\n"); }
          public Pattern block() { return Pattern.compile("NAME\\n(.*)\\n"); }
          public Map<String, ?> parse(Source block) { return Map.of(); }
        }
        """
        .replace("NAME", name);
  }

  private Site site() {
    return new Site(folder).page("a.html", "{{ 'x' | f }}");
  }

  private static void gives(Site site, String text) {
    assertThat(site.buildsCleanly().output("a/index.html")).hasContent(text);
  }

  private List<String> loaders() {
    try (Plugins plugins = Plugins.load(folder.resolve("plugins"))) {
      return plugins.extensions(FrontMatterLoader.class).stream()
          .filter(loader -> !plugins.origin(loader).isBuiltIn())
          .map(loader -> loader.name() + " " + plugins.origin(loader))
          .toList();
    }
  }

  @Test
  void filesAreCompiledTogetherWhateverTheirNamesAndPackages() {
    gives(
        site()
            .java("a b.java", "import tea.pots.Pot;\n" + filter("Pot.pour() + Cup.SIZE"))
            .java("Cups.java", "class Cup { static final int SIZE = 2; }")
            .java(
                "Pot.java",
                "package tea.pots; public class Pot { public static String pour() { return"
                    + " \"é\"; } }"),
        "é2");
  }

  @Test
  void theLanguageIsJava17() {
    String shapes = "sealed interface S {} record R(int n) implements S {} enum E { A }\n";
    String result =
        "switch (E.A) { case A -> (S) new R(1) instanceof R r ? \"\"\"\n  r\"\"\" + r : null; }";
    gives(site().java("F.java", shapes + filter(result)), "rR[n=1]");
  }

  @Test
  void aFilesOwnNamesComeBeforeImpliedOnes() {
    String names =
        "Stream.of(Date.class, Site.class, Element.class, Document.class, Check.class)"
            + ".map(Class::getName).toList().toString()";
    gives(
        site()
            .java(
                "F.java",
                "import dev.frontis.api.*; import java.sql.Date; import org.w3c.dom.Document; import javax.swing.text.*;"
                    + filter(names))
            .java("Site.java", "class Site { class Check {} }"),
        "[java.sql.Date, Site, javax.swing.text.Element, org.w3c.dom.Document,"
            + " dev.frontis.api.site.Check]");
  }

  @Test
  void extensionsStandAmongTheJarsByFileNameAndThenAsWritten() {
    site()
        .java("c.java", "public " + loader("C"))
        .java("a.java", "public " + loader("Z") + "class O { public static " + loader("N") + "}")
        .plugin("b.jar", Jar.loader("b", "@@@", "return Map.of();", ""));
    assertThat(loaders())
        .containsExactly(
            "Z plugins/a.java", "N plugins/a.java", "b plugins/b.jar", "C plugins/c.java");
  }

  @Test
  void aClassMayInheritItsExtensionPoint() {
    site()
        .java("Base.java", "public abstract " + loader("Base"))
        .java("Child.java", "public class Child extends Base {}");
    assertThat(loaders()).containsExactly("Base plugins/Child.java");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void everyErrorIsAtItsLineAndColumn(String lineEnd) {
    Site site =
        site()
            .java("F.java", "\uFEFF" + filter("\"🍵\" + input.nope() + G.N").replace("\n", lineEnd))
            .java("G.java", "class G {\n  static int N = 1\n}");
    assertThat(site.build().diagnostics())
        .extracting(it -> site.place(it) + ":" + it.column() + " " + it.excerpt().strip())
        .containsExactly(
            "plugins/F.java:4:24 return \"🍵\" + input.nope() + G.N;",
            "plugins/G.java:2:18 static int N = 1");
  }

  @Test
  void aFileThatIsCutShortAnywhereIsAnOrdinaryError() {
    String source = "import dev.frontis.api.*;\n" + filter("'a' + \"b\" /* c */").strip();
    for (int end = source.indexOf("class"); end < source.length(); end += 7) {
      Site site = site().java("F.java", source.substring(0, end));
      assertThat(site.build().diagnostics())
          .isNotEmpty()
          .allSatisfy(it -> assertThat(site.place(it)).matches("plugins/F.java:\\d+"));
    }
  }

  @Test
  void aMisspeltExtensionPointIsReported() {
    Site site = site().java("F.java", filter("1").replace("LiquidFilter", "LiquidFliter"));
    Diagnostic first = site.build().diagnostics().get(0);
    assertThat(site.place(first)).isEqualTo("plugins/F.java:1");
    assertThat(first.hint()).isEqualTo("did you mean LiquidFilter?");
  }

  @Test
  void subfoldersCountUnlessTheyAreHiddenOrProjectsOfTheirOwn() {
    site()
        .java("tea/a/L.java", "package tea.a; public " + loader("A"))
        .java("tea/b/L.java", "public " + loader("B"))
        .java(".old/L.java", "public " + loader("B"))
        .java("project/pom.xml", "")
        .java("project/src/L.java", "public " + loader("C"));
    assertThat(loaders()).containsExactly("A plugins/tea/a/L.java", "B plugins/tea/b/L.java");
  }

  @ParameterizedTest
  @ValueSource(strings = {"F.java", "tea/F.java"})
  @Timeout(120)
  void aPreviewShowsAnEditAndAMistake(String name) throws Exception {
    Site site = site().java(name, filter("\"one\""));
    InetSocketAddress address = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    BlockingQueue<BuildResult> results = new LinkedBlockingQueue<>();
    try (Preview preview = Frontis.serve(site.options().build(), address, results::add)) {
      assertThat(page(preview)).endsWith("one");
      site.java(name, filter("nope"));
      BuildResult result = results.take();
      while (!result.diagnostics().toString().contains("nope")) {
        result = results.take();
      }
      assertThat(site.place(result.diagnostics().get(0))).isEqualTo("plugins/" + name + ":4");
      assertThat(page(preview)).contains("nope cannot be resolved");
      site.java(name, filter("\"three\""));
      while (!page(preview).endsWith("three")) {
        results.take();
      }
    }
  }

  private static String page(Preview preview) throws IOException {
    HttpURLConnection connection =
        (HttpURLConnection) preview.uri().resolve("a/").toURL().openConnection(Proxy.NO_PROXY);
    try (InputStream in =
        connection.getResponseCode() < 400
            ? connection.getInputStream()
            : connection.getErrorStream()) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  @Test
  void aFileThatIsNotUtf8IsRefused() throws IOException {
    Site site = site().java("F.java", "");
    Files.write(folder.resolve("plugins/F.java"), filter("\"é\"").getBytes(ISO_8859_1));
    assertThat(site.place(site.problem())).isEqualTo("plugins/F.java:4");
  }

  @Test
  void anExtensionThatCannotBeMadeIsNotPassedOver() {
    Site site = site().java("F.java", filter("1").replace("public class", "class"));
    assertThat(site.problem().message()).isEqualTo("F is not public, so it is no extension");
    site.java("F.java", filter("1").replaceFirst("\\{", "{ public F(int n) {}"));
    Diagnostic problem = site.problem();
    assertThat(site.place(problem) + " " + problem.message())
        .isEqualTo("plugins/F.java:1 cannot create F");
  }

  @Test
  void whatAnExtensionThrowsNamesItsLine() {
    assertThat(site().java("F.java", filter("arguments.get(3)")).problem().toString())
        .contains("F.java:4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "this is no Java",
        "package acme; import acme.api.Command; public class A implements Command {}",
        "import acme.api.*; public class A implements Converter {}",
        "interface Check {} public class A implements Check { Missing m; }",
        "import org.pf4j.Extension; @Extension public class A implements Greeting {}",
        "public class A extends Applet { /* dev.frontis.api */ String s = \"dev.frontis.api\"; }",
        "public class A extends BasePlugin implements Checker, Commands {}",
        "//DEPS no:such:1\nclass A<T extends Command> { Missing m; }"
      })
  void otherJavaIsNoPluginAndIsPublishedAsBefore(String other) {
    Site site =
        new Site(folder)
            .page("a.md", "")
            .config("source: .")
            .java("A.java", other)
            .java("F.java", filter("Help.WORD"))
            .java("tea/Help.java", "class Help { static final String WORD = \"hi\"; }")
            .buildsCleanly();
    assertThat(site.output("plugins").toFile().list()).containsExactly("A.java");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSourceIsNotPublishedByWayOfALink() throws IOException {
    Site site = site().config("source: .").file("../code/F.java", filter("1"));
    Files.createDirectory(folder.resolve("mine"));
    Files.createSymbolicLink(folder.resolve("mine/F.java"), Path.of("../code/F.java"));
    Files.createSymbolicLink(folder.resolve("plugins"), Path.of("mine"));
    assertThat(site.buildsCleanly().output("").toFile().list()).containsExactly("src");
  }

  @Test
  void aModuleDescriptorIsPassedOver() {
    site().java("module-info.java", "module m { requires dev.frontis.api; }");
    gives(site().java("F.java", filter("1")), "1");
  }

  @Test
  void safeCompilesRunsAndPublishesNone() {
    Site site =
        site().page("a.html", "").config("source: .").java("F.java", filter("does not compile"));
    BuildResult result = Frontis.build(site.options().safe(true).build());
    assertThat(result.diagnostics()).isEmpty();
    assertThat(site.output("plugins")).doesNotExist();
  }

  @Test
  void aLibraryIsSeenButItsAnnotationProcessorNeverRuns() {
    Map<String, byte[]> entries =
        Javac.compile(
            List.of(
                """
                package lib;
                public class Kettle extends javax.annotation.processing.AbstractProcessor {
                  static { if (true) throw new AssertionError("the processor was started"); }
                  public boolean process(
                      java.util.Set<? extends javax.lang.model.element.TypeElement> types,
                      javax.annotation.processing.RoundEnvironment round) { return false; }
                  public static class Water { public static String boil() { return "hot"; } }
                }
                """));
    entries.put(
        "META-INF/services/javax.annotation.processing.Processor", "lib.Kettle".getBytes(UTF_8));
    List<Path> jars = List.of(Jar.write(folder.resolve("kettle.jar"), entries));
    String source = filter("1").replace("return \"f\"", "return lib.Kettle.Water.boil()");
    site().java("F.java", "//DEPS tea:kettle:1\n@Deprecated " + source);
    List<Path> folders = List.of(folder.resolve("plugins"));
    try (Plugins plugins = Plugins.load(getClass().getClassLoader(), folders, named -> jars)) {
      assertThat(plugins.extensions(LiquidFilter.class))
          .extracting(LiquidFilter::name)
          .contains("hot");
    }
  }

  /** Hides the compiler's module, as in a program that depends on the API alone. */
  private static ClassLoader withoutCompiler() {
    return new ClassLoader(JavaFilesTest.class.getClassLoader()) {
      @Override
      protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.startsWith("dev.frontis.compiler.")) {
          throw new ClassNotFoundException(name);
        }
        return super.loadClass(name, resolve);
      }
    };
  }

  @Test
  void onlyANewSourceNeedsTheCompiler() {
    site().java("A.java", "public " + loader("A") + "// " + folder.getFileName());
    List<Path> folders = List.of(folder.resolve("plugins"));
    assertThatThrownBy(() -> Plugins.load(withoutCompiler(), folders))
        .hasMessageContaining("no compiler");
    assertThat(loaders()).hasSize(1);
    try (Plugins plugins = Plugins.load(withoutCompiler(), folders)) {
      assertThat(plugins.extensions(FrontMatterLoader.class))
          .extracting(FrontMatterLoader::name)
          .contains("A");
    }
  }

  @Test
  void theCacheTellsApartSourcesWhoseHashesCollide() {
    gives(site().java("F.java", filter("\"Aa\"")), "Aa");
    gives(site().java("F.java", filter("\"BB\"")), "BB");
  }

  @Test
  void aDamagedCacheIsMadeAgain() throws IOException {
    Site site = site().java("F.java", filter("\"ok\"") + "// " + folder.getFileName());
    List<Path> before = cached();
    gives(site, "ok");
    List<Path> made = cached();
    made.removeAll(before);
    assertThat(made).isNotEmpty();
    for (Path jar : made) {
      byte[] bytes = Files.readAllBytes(jar);
      Files.write(jar, Arrays.copyOf(bytes, bytes.length / 2));
    }
    gives(site, "ok");
  }

  private static List<Path> cached() throws IOException {
    Path compiled = Files.createDirectories(UserCache.folder().orElseThrow().resolve("compiled"));
    try (Stream<Path> files = Files.list(compiled)) {
      return new ArrayList<>(files.toList());
    }
  }
}
