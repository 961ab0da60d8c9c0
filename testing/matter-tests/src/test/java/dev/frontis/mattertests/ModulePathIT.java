package dev.frontis.mattertests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles a modular program against the packaged libraries, and runs it in a JVM of its own. */
class ModulePathIT {
  private static final String API = "frontis-api|pf4j|slf4j-api|java-semver|jsoup";
  private static final String LOADERS = "frontis-loaders-\\w+|snakeyaml-engine|tomlj|gson";
  private static final String PROGRAM =
      """
      package example;

      import dev.frontis.api.*;
      import dev.frontis.api.plugin.Plugins;
      import java.util.List;

      public class Main {
        public static void main(String[] args) {
          try (Plugins plugins = Plugins.load()) {
            for (String text :
                List.of(
                    "---\\ntitle: a\\n---\\n",
                    "+++\\ntitle = 'b'\\n+++\\n",
                    ";;;\\n{\\"title\\": \\"c\\"}\\n;;;\\n",
                    "<!--\\n---\\ntitle: d\\n---\\n-->\\n")) {
              Document page = plugins.loaders().read("page.md", text);
              page = page.with(new Post(page.as(Post.class).title() + "!"));
              System.out.println(page.loader().get() + " " + page.frontMatter());
            }
          }
          // This needs jsoup.
          System.out.println(dev.frontis.api.html.Html.of("<a title='&dollar;'>")
              .elements("a").get(0).attribute("title"));
          for (Runnable use :
              List.<Runnable>of(
                  () -> FrontMatter.empty().as(closed.Flags.class),
                  () -> FrontMatter.empty().with(new closed.Flags(true)))) {
            try {
              use.run();
            } catch (IllegalArgumentException e) {
              System.out.println(e.getMessage());
            }
          }
        }

        private record Post(String title) {}
      }
      """;
  private static final String HIDDEN_LOADER =
      """
      package closed;

      import dev.frontis.api.*;
      import java.util.Map;
      import java.util.regex.Pattern;

      public class Hidden implements FrontMatterLoader {
        public String name() { return "hidden"; }
        public Pattern header() { return Pattern.compile("%"); }
        public Pattern block() { return Pattern.compile("%(.*)%"); }
        public Map<String, ?> parse(Source block) { return Map.of(); }

        public static void main(String[] args) {
          try {
            dev.frontis.api.plugin.Plugins.load();
          } catch (DiagnosticException e) {
            System.out.println(e.diagnostic().hint());
          }
        }
      }
      """;
  private static final String CLOSED =
      "the record closed.Flags is closed to Frontis: add \"opens closed to dev.frontis.api;\" to the"
          + " module-info.java of example.reader";
  private static final List<String> PRINTED =
      List.of(
          "yaml {title=a!}",
          "toml {title=b!}",
          "json {title=c!}",
          "comment {title=d!}",
          "$",
          CLOSED,
          CLOSED);

  @TempDir static Path folder;

  /** Compiles the program with the descriptor that the manual shows. */
  @BeforeAll
  static void compile() throws Exception {
    String manual = Files.readString(Fixtures.root().resolve("docs/library.md"));
    Files.writeString(
        folder.resolve("module-info.java"),
        Pattern.compile("(?ms)^module [\\w.]+ \\{.*?^}")
            .matcher(manual)
            .results()
            .toList()
            .get(0)
            .group());
    Files.writeString(folder.resolve("Main.java"), PROGRAM);
    Files.writeString(folder.resolve("Hidden.java"), HIDDEN_LOADER);
    Files.writeString(
        folder.resolve("Flags.java"), "package closed; public record Flags(boolean draft) {}");
    assertThat(
            run(
                "javac",
                "-p",
                jars(API),
                "-d",
                "out",
                "module-info.java",
                "Main.java",
                "Flags.java",
                "Hidden.java"))
        .isEmpty();
  }

  @Test
  void requiringTheApiFindsEveryLoader() throws Exception {
    String modules = "out" + File.pathSeparator + jars(API + "|" + LOADERS);

    assertThat(run("java", "-p", modules, "-m", "example.reader/example.Main")).isEqualTo(PRINTED);
  }

  @Test
  void theLoadersMayStayOnTheClassPath() throws Exception {
    String modules = "out" + File.pathSeparator + jars(API);

    assertThat(
            run("java", "-p", modules, "-cp", jars(LOADERS), "-m", "example.reader/example.Main"))
        .isEqualTo(PRINTED);
  }

  @Test
  void aLoaderInAClosedPackageIsToldWhatToAdd() throws Exception {
    Path index = Files.createDirectories(folder.resolve("index/META-INF"));
    Files.writeString(index.resolve("extensions.idx"), "closed.Hidden");
    String modules = "out" + File.pathSeparator + jars(API);

    assertThat(run("java", "-p", modules, "-cp", "index", "-m", "example.reader/closed.Hidden"))
        .containsExactly("add \"exports closed;\" to the module-info.java of example.reader");
  }

  @ParameterizedTest
  @ValueSource(strings = {"api", "loaders.yaml", "loaders.toml", "loaders.json", "loaders.comment"})
  void aLibraryHasADescriptorThatExportsEachPackage(String name) {
    ModuleReference module =
        ModuleFinder.of(Path.of(jars("frontis-" + name.replace('.', '-'))))
            .find("dev.frontis." + name)
            .orElseThrow();

    assertThat(module.descriptor().isAutomatic()).isFalse();
    assertThat(module.descriptor().exports())
        .extracting(ModuleDescriptor.Exports::source)
        .containsExactlyInAnyOrderElementsOf(module.descriptor().packages());
  }

  /** Returns the path of the JARs that this test runs with whose artifact matches. */
  private static String jars(String artifacts) {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .filter(jar -> new File(jar).getName().matches("(" + artifacts + ")-\\d.*\\.jar"))
        .collect(joining(File.pathSeparator));
  }

  /** Returns the lines that a tool of the JDK prints on either stream. */
  private static List<String> run(String tool, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", tool).toString());
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*OPTIONS"));
    Process process = builder.directory(folder.toFile()).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(printed).isZero();
    return printed.lines().toList();
  }
}
