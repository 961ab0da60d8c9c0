package dev.frontis.cli.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewPluginFileTest {
  private static final String FILTER =
      """
      public class %s implements LiquidFilter {
        public String name() { return getClass().getSimpleName().toLowerCase(Locale.ROOT); }
        public Object apply(Object input, List<Object> arguments, Context context) { return %s; }
      }
      """;

  @TempDir Path site;

  private Path write(String path, String text) throws IOException {
    Files.createDirectories(site.resolve(path).getParent());
    return Files.writeString(site.resolve(path), text);
  }

  @ParameterizedTest
  @CsvSource({
    "loader, %%%~title = Tea~%%%~{{ page.title }}, a.html, Tea",
    "filter, ---~---~{{ 'hi' | my_keys }}, a.html, HI!",
    "generator, ---~---~, my_keys.txt, Posts: 0",
    "markdown, ---~---~# ||Tea||, a.html, <span class=\"spoiler\">Tea</span>"
  })
  void eachKindWorksAsItIsWrittenAndIsNotPublished(
      String kind, String page, String output, String expected) throws IOException {
    write("_config.yml", "title: T");
    write("a.md", page.replace('~', '\n'));
    Path file = site.resolve("plugins/MyKeys.java");
    assertThat(Cli.run("plugins", "new", "--kind", kind, file).status()).isZero();
    assertThat(Cli.run("build", site).status()).isZero();

    assertThat(site.resolve("_site").resolve(output)).content().contains(expected);
    assertThat(site.resolve("plugins/pom.xml")).content().contains("<systemPath>");
    assertThat(site.resolve("_site/plugins")).doesNotExist();

    Files.delete(file);
    assertThat(Cli.run("build", site).status()).isZero();
    assertThat(site.resolve("_site/plugins")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "Mine.java, this file exists",
    "my-keys.java, not that of a Java class",
    "Pattern.java, another class called Pattern"
  })
  void refusesAName(String name, String message) throws IOException {
    Path mine = write("plugins/Mine.java", "mine");
    Cli run = Cli.run("plugins", "new", mine.resolveSibling(name));

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains(message);
    assertThat(mine).hasContent("mine");
    assertThat(mine.getParent().toFile().list()).containsExactly("Mine.java");
  }

  @Test
  void writesItsOwnPomAnewButNeverTheUsers() throws IOException {
    Path pom = write("plugins/pom.xml", "mine");
    assertThat(Cli.run("plugins", "new", site.resolve("plugins/Keys.java")).status()).isZero();
    assertThat(Cli.run("plugins", "new", "--ide", pom.getParent()).status()).isEqualTo(1);
    assertThat(pom).hasContent("mine");

    Files.delete(pom);
    assertThat(Cli.run("plugins", "new", "--ide", pom.getParent()).status()).isZero();
    write("plugins/Two.java", "//DEPS org.tea:cups:3:blue\n" + FILTER.formatted("Two", "2"));
    assertThat(Cli.run("plugins", "new", "--ide", pom.getParent()).status()).isZero();
    assertThat(pom).content().contains("<artifactId>cups<", "<classifier>blue<");
  }

  @Test
  void aProjectHasTheFileAndWhatItNeedsInAFormThatJavacTakes() throws Exception {
    String source =
        "// Mine\nimport java.math.BigInteger; // Large\n"
            + FILTER.formatted("One", "BigInteger.ONE")
            + "/** The second. */\n"
            + FILTER.formatted("Two", "Helper.DAY");
    Path file = write("plugins/both-filters.java", source);
    write("plugins/Helper.java", "class Helper { static final Object DAY = Duration.ofDays(1); }");
    write("plugins/Other.java", FILTER.formatted("Other", "3"));
    Path project = site.resolve("project");
    assertThat(Cli.run("plugins", "new", "--from", file, project).status()).isZero();

    Path main = project.resolve("src/main/java/com/example");
    assertThat(main.toFile().list()).containsOnly("One.java", "Two.java", "Helper.java");
    assertThat(main.resolve("Two.java")).content().contains("/** The second. */\npublic class Two");
    assertThat(project.resolve("src/main/resources/META-INF/extensions.idx"))
        .hasContent("com.example.One\ncom.example.Two");
    assertThat(project.resolve("src/test/java/com/example/OneTest.java"))
        .content()
        .contains("{com.example.One.class, com.example.Two.class}");
    assertThat(project.resolve("pom.xml")).content().doesNotContain("shade");
    assertThat(file).hasContent(source);
    String[] arguments =
        Stream.concat(
                Stream.of("-proc:none", "-d", site.toString()),
                Stream.of(main.toFile().listFiles()).map(Object::toString))
            .toArray(String[]::new);
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "//DEPS org.tea:cups:3, 1, Keys.java:1:8: error: org.tea:cups:3 is not in frontis.lock",
    "//DEPS org.tea, 1, Keys.java:1:8: error:",
    "'', nothing, Keys.java:4:"
  })
  void noProjectIsMadeOfAFileThatABuildRefuses(String line, String value, String message)
      throws IOException {
    write("frontis.lock", "frontis.lock 1\n");
    Path file = write("plugins/Keys.java", line + "\n" + FILTER.formatted("Keys", value));
    Cli run = Cli.run("plugins", "new", "--from", file, site.resolve("project"));

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains(message);
    assertThat(site.resolve("project")).doesNotExist();
  }

  @Test
  void refusesWhatIsNoPluginAndOptionsThatDoNotGoTogether() throws IOException {
    Path tool = write("plugins/Tool.java", "class Tool {}");
    Path project = site.resolve("project");
    assertThat(Cli.run("plugins", "new", "--from", tool, project).err()).contains("no plugin here");
    assertThat(Cli.run("plugins", "new", "--from", project, project).err()).contains("no such");
    assertThat(Cli.run("plugins", "new", "--from", tool, "--ide", project).status()).isEqualTo(2);
    assertThat(Cli.run("plugins", "new", "--ide", tool).status()).isEqualTo(2);
  }
}
