package dev.frontis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the speed of small builds with counts, which a busy machine does not change. Each site is
 * built in a new JVM. A feature that a site does not use may not raise its counts: load that
 * feature later instead. Raise a budget only for what the site itself gains.
 */
class BudgetTest {
  private static final Pattern JAVAS_OWN = Pattern.compile("(java|javax|jdk|sun|com\\.sun)\\..*");

  /** What none of the three sites uses. */
  private static final Pattern UNUSED =
      Pattern.compile(
          "(picocli|org\\.(jsoup|mozilla|tomlj|jruby)|com\\.(google|ibm|sass_lang)|de\\.larsgrefer"
              + "|dev\\.harrel|net\\.fellbaum|javax\\.imageio|sun\\.font|dev\\.frontis\\.install"
              + "|dev\\.frontis\\.engine\\.internal\\.(serve|watch|check))\\..*");

  private static final String BODY =
      """

      ## Leaves

      Some *text* with `code` and a [link](https://example.org/tea).

      - one
      - two

      ```java
      int cups = 2;
      ```
      """;

  private static final String LAYOUT =
      "<html><head><title>{{ page.title | escape }}</title></head>{{ content }}</html>";

  private static final String LIST =
      """
      ---
      layout: default
      ---
      {% for post in site.posts %}<a href="{{ post.url }}">{{ post.date | date: "%F" }}</a>{% endfor %}
      """;

  /**
   * @param classes those of Frontis and its libraries that a build loads, lambdas among them
   * @param firstKilobytes what the first build allocates, loading those classes included
   * @param nextKilobytes what a second build in the same JVM allocates
   */
  private record Budget(int classes, int firstKilobytes, int nextKilobytes) {}

  @TempDir Path work;

  @Test
  void blogWithItsOwnLayout() throws Exception {
    write("frontis.config.yml", "url: https://example.org\n");
    writeBlog("src/");
    assertWithin(new Budget(885, 26_500, 2_400));
  }

  @Test
  void jekyllBlog() throws Exception {
    write("_config.yml", "url: https://example.org\nplugins: [jekyll-feed]\n");
    writeBlog("");
    assertWithin(new Budget(820, 25_500, 2_350));
  }

  @Test
  void mkDocsProjectInTheBuiltInTheme() throws Exception {
    write(
        "mkdocs.yml",
        "site_name: Tea\ntheme: {name: material}\nmarkdown_extensions: [admonition]\n");
    for (int page = 0; page < 20; page++) {
      String name = page == 0 ? "index" : "page" + page;
      write("docs/" + name + ".md", "# Tea\n\n!!! note\n    See [home](index.md).\n" + BODY);
    }
    assertWithin(new Budget(1_185, 39_000, 6_700));
  }

  private void writeBlog(String source) throws IOException {
    write(source + "_layouts/default.html", LAYOUT);
    write(source + "index.html", LIST);
    for (int day = 10; day < 30; day++) {
      String top = "---\ntitle: Tea\nlayout: default\ntags: [green]\n---\n";
      write(source + "_posts/2024-01-" + day + "-tea.md", top + BODY);
    }
  }

  private void write(String name, String text) throws IOException {
    Path file = work.resolve("site").resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  private void assertWithin(Budget budget) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UnlockExperimentalVMOptions",
            "-XX:+UseEpsilonGC",
            "-XX:-UseTLAB",
            "-XX:TieredStopAtLevel=1",
            "-XX:ActiveProcessorCount=1",
            "-Xmx1g",
            "-Xlog:disable",
            "-Xlog:class+load:file=classes.log:none",
            Counted.class.getName(),
            "site",
            "first",
            "next");
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    builder.environment().put("FRONTIS_CACHE", "off");
    Path errors = work.resolve("errors.log");
    Process jvm = builder.directory(work.toFile()).redirectError(errors.toFile()).start();
    List<String> bytes = new String(jvm.getInputStream().readAllBytes(), UTF_8).lines().toList();
    assertThat(jvm.waitFor()).as(Files.readString(errors)).isZero();
    assertThat(work.resolve("next/index.html")).content().contains("</html>");

    List<String> loaded =
        Files.readAllLines(work.resolve("classes.log")).stream()
            .map(line -> line.substring(0, line.indexOf(' ')))
            .toList();
    assertSoftly(
        softly -> {
          softly.assertThat(loaded.stream().filter(UNUSED.asMatchPredicate())).isEmpty();
          softly
              .assertThat(loaded.stream().filter(JAVAS_OWN.asMatchPredicate().negate()).count())
              .as("classes loaded")
              .isLessThanOrEqualTo(budget.classes());
          softly
              .assertThat(Long.parseLong(bytes.get(0)) / 1000)
              .as("kB that the first build allocated")
              .isLessThanOrEqualTo(budget.firstKilobytes());
          softly
              .assertThat(Long.parseLong(bytes.get(1)) / 1000)
              .as("kB that the next build allocated")
              .isLessThanOrEqualTo(budget.nextKilobytes());
        });
  }
}
