package dev.frontis.sitetests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Diagnostic;
import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.Frontis;
import dev.frontis.engine.testing.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.jsoup.Jsoup;
import org.jsoup.select.Elements;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Links into Javadoc that the JDK's own tool wrote. */
class JavadocTest {
  @TempDir static Path project;
  private Path site;

  @BeforeAll
  static void runJavadoc() throws IOException {
    Tree.write(
        project,
        "pom.xml",
        "",
        "java/module-info.java",
        "module kitchen { exports tea; exports coffee; }",
        "java/coffee/Cup.java",
        "package coffee; public class Cup {}",
        "java/tea/Cup.java",
        "package tea; public class Cup {}",
        "java/tea/Pot.java",
        """
        package tea;
        /** Holds tea for a {@link Cup}, as in {{ braces }}. */
        public class Pot {
          public static final int SIZE = 2;
          public Pot(int size) {}
          public void pour() {}
          public void pour(Cup cup, String... extras) {}
          public static class Lid {}
        }
        """);
    String[] args = {
      "-quiet",
      "-use",
      "-Xdoclint:none",
      "-d",
      project + "/target/apidocs",
      "-sourcepath",
      project + "/java",
      "--module",
      "kitchen"
    };
    assertThat(ToolProvider.findFirst("javadoc").orElseThrow().run(System.out, System.err, args))
        .isZero();
  }

  @BeforeEach
  void makeSite() throws IOException {
    site = Files.createTempDirectory(project, "site");
  }

  private BuildOptions.Builder page(String markdown) throws IOException {
    Tree.write(site, "index.md", "---\ntitle: Home\n---\n" + markdown);
    return BuildOptions.builder(site).set("javadoc", Map.of("from", "../target/apidocs"));
  }

  private Elements links() throws IOException {
    return Jsoup.parse(site.resolve("output/index.html")).select("main a[href*=/kitchen/]");
  }

  @Test
  void publishesItAndLinksByName() throws IOException {
    BuildOptions options =
        page("""
            [](javadoc:Pot) [the *lid*](javadoc:Lid) <javadoc:tea.Cup> [all](javadoc:coffee)
            [](javadoc:Pot#SIZE) [](javadoc:Pot#pour) [](<javadoc:Pot#pour(Cup, String...)>)
            [new](javadoc:Pot#Pot(int)) <a href="{{ 'Pot.Lid' | javadoc_url }}">filter</a>
            `<a href="javadoc:Sample">`
            """)
            .basePath("/docs")
            .strict(true)
            .build();
    assertThat(Frontis.build(options).diagnostics()).isEmpty();
    assertThat(links())
        .map(a -> a.attr("href").replace("/docs/api/kitchen/", "") + " " + a.html())
        .containsExactly(
            "tea/Pot.html <code>Pot</code>",
            "tea/Pot.Lid.html the <em>lid</em>",
            "tea/Cup.html <code>tea.Cup</code>",
            "coffee/package-summary.html all",
            "tea/Pot.html#SIZE <code>Pot.SIZE</code>",
            "tea/Pot.html#pour() <code>Pot.pour</code>",
            "tea/Pot.html#pour(tea.Cup,java.lang.String...) <code>Pot.pour(Cup, String...)</code>",
            "tea/Pot.html#%3Cinit%3E(int) new",
            "tea/Pot.Lid.html filter");
    assertThat(site.resolve("output/api/kitchen/tea/Pot.html"))
        .hasSameBinaryContentAs(project.resolve("target/apidocs/kitchen/tea/Pot.html"));
    assertThat(Frontis.check(options).diagnostics()).isEmpty();
  }

  @Test
  void aWrongNameIsAnErrorAtItsLine() throws IOException {
    String markdown =
        "[a](javadoc:Pott)\n[a](javadoc:Cup)\n[a](javadoc:Pot#puor)\n[a](javadoc:Pot#pour(int))";
    List<Diagnostic> problems = Frontis.build(page(markdown).build()).diagnostics();
    assertThat(problems)
        .map(it -> it.line() + ":" + it.column() + " " + it.hint())
        .containsExactly(
            "4:5 did you mean \"Pot\"?",
            "5:5 write coffee.Cup or tea.Cup",
            "6:5 did you mean \"pour\"?",
            "7:5 it has pour() and pour(tea.Cup,java.lang.String...)");
  }

  @Test
  void checkFollowsOrdinaryLinksIntoItAtAnyPath() throws IOException {
    BuildOptions.Builder options =
        page("[a](/ref/kitchen/tea/Pot.html#SIZE)\n[b](/ref/kitchen/tea/Pot.html#gone)")
            .set("javadoc", Map.of("from", project + "/target/apidocs", "path", "ref"));
    assertThat(Frontis.check(options.build()).diagnostics())
        .singleElement()
        .asString()
        .contains("index.md:5:", "broken anchor");
  }

  @Test
  void saysWhenThereIsNoJavadoc() throws IOException {
    BuildOptions.Builder options =
        page("[a](javadoc:Pot)").set("javadoc", Map.of("from", "../java"));
    assertThat(Frontis.build(options.build()).diagnostics())
        .singleElement()
        .asString()
        .contains("there is no Javadoc in \"../java\"");
    assertThat(Frontis.check(BuildOptions.builder(site).build()).diagnostics())
        .singleElement()
        .asString()
        .contains("index.md:4:5", "the site has no Javadoc");
  }

  @Test
  void deadLinksWithinItAreNotTheAuthorsToMend() throws IOException {
    String dead = "<a href='gone.html'>Gone</a>";
    Tree.write(site, "_api/element-list", "", "_api/index.html", dead, "old/a.html", dead);
    Tree.write(site, "new/a.html", dead, "frontis.config.yml", "check: {skip: [/old/]}");
    BuildOptions options = page("").set("javadoc", Map.of("from", "_api")).build();
    assertThat(Frontis.check(options).diagnostics())
        .singleElement()
        .asString()
        .contains("new/a.html:1:");
  }

  @Test
  void aSafeBuildReadsNothingOutsideTheSite() throws IOException {
    assertThat(Frontis.build(page("").safe(true).build()).succeeded()).isFalse();
    assertThat(site.resolve("output")).doesNotExist();
  }
}
