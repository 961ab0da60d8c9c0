package dev.frontis.plugintests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShortFormTest {
  @TempDir Path folder;

  /** Returns a plugin whose statements start on line 7 of Garden.java. */
  static Jar garden(String statements) {
    return new Jar("garden")
        .extension(
            "public class Garden implements SitePlugin { public void register(Additions add) {\n"
                + statements
                + "\n}}");
  }

  private void renders(String statements, String template, String expected) {
    Site site = new Site(folder).plugin(garden(statements)).page("index.html", template);
    assertThat(site.buildsCleanly().output("index.html")).hasContent(expected);
  }

  private static String example() throws IOException {
    String page = Files.readString(Path.of("../../docs/extending/short-form.md"));
    int start = page.indexOf("```java check\n") + "```java check\n".length();
    return page.substring(start, page.indexOf("```", start));
  }

  /** ExtensionPagesTest runs the same example from a JAR. */
  @Test
  void theManualsExampleWorksAsAFile() throws IOException {
    Site site =
        new Site(folder)
            .file("../plugins/Garden.java", example())
            .file("tea.md", "---\ntitle: Tea\nfeatured: true\n---\n[Home](/)")
            .page(
                "index.html",
                "{{ site.featured[0].title | shout }}{% key <a> %}<img>{{ page | backlinks | map: 'title' }}");
    assertThat(site.buildsCleanly().output("index.html"))
        .hasContent("TEA!<kbd>&lt;a&gt;</kbd><img loading=\"lazy\">Tea");
  }

  @Test
  void theManualsExampleHasFiveThingsInTwentyFivePlainLines() throws IOException {
    String example = example();
    assertThat(example)
        .contains("add.filter(", "add.tag(", "add.collection(", "Backlinks", "add.html(");
    assertThat(example.lines())
        .hasSizeLessThanOrEqualTo(25)
        .allSatisfy(line -> assertThat(line).hasSizeLessThanOrEqualTo(100).doesNotMatch(".*;.+"));
  }

  @Test
  void aTextFilterGetsEveryScalarAsText() {
    renders(
        """
        add.filter("box", text -> "[" + text + "]");
        add.filter("wrap", (text, mark) -> mark + text + mark);
        add.filter("length", String::length);
        add.filter("all", (input, arguments, context) -> input + "" + arguments);
        """,
        "{{ nil | box }}{{ 1.50 | box }}{{ true | box }}{{ 'a' | wrap: 7 }} "
            + "{{ 'tea' | length | plus: 1 }} {{ 1 | all: 2, k: 3 }}",
        "[][1.5][true]7a7 4 1[2, {k=3}]");
  }

  @Test
  void tagsHaveMarkupAndBlocksABody() {
    renders(
        """
        add.tag("value", (tag, context) -> "=" + tag.evaluate(tag.markup()));
        add.block("twice", (tag, context) -> tag.body() + tag.body());
        """,
        "{% assign a = 2 %}{% twice %}{% value a | plus: 1 %}{% endtwice %}",
        "=3=3");
  }

  @Test
  void dataIsMergedOverItsFileAndSeenByLaterLambdas() {
    new Site(folder).file("_data/shop.yml", "name: Leaf\nopen: 9\n");
    renders(
        """
        add.data("shop", context -> Map.of("open", 10));
        add.data("sign", context -> context.data().get("shop.name") + "!");
        add.data("nothing", context -> null);
        """,
        "{{ site.data.shop.open }} {{ site.data.sign }}{{ site.data.nothing }}",
        "10 Leaf!");
  }

  @Test
  void aCollectionHasTheWebPagesAndTheGeneratedOnes() {
    new Site(folder).page("style.css", "p {}");
    renders(
        """
        add.collection("all", (pages, context) -> {
          pages.sort(Comparator.comparing(Resource::path).reversed());
          return pages;
        });
        add.pages("more", (pages, context) -> List.of(Resource.of("z.md", "/z/").withContent("*z*")));
        """,
        "{{ site.all | map: 'relative_url' | join: ' ' }}",
        "/z/ /");
    assertThat(new Site(folder).output("z/index.html")).hasContent("<p><em>z</em></p>");
  }

  @Test
  void aPageFilterGetsThePageThatItIsGiven() {
    new Site(folder).page("_posts/2024-01-01-clay.md", "");
    renders(
        "add.pageFilter(\"file\", (page, context) -> page.path());",
        "{{ site.posts.first | file }} {{ page | file }}{{ nil | file }}",
        "_posts/2024-01-01-clay.md index.html");
  }

  @Test
  void lambdasHaveTheirSettingsAndThePluginsClassLoader() {
    Site site =
        new Site(folder)
            .config("own: {word: tea}")
            .plugin(
                garden(
                    """
                    add.tag("own", (tag, context) -> context.settings().get("word") + " " +
                        (Thread.currentThread().getContextClassLoader() == getClass().getClassLoader()));
                    """))
            .page("index.html", "{% own %}");
    assertThat(site.buildsCleanly().output("index.html")).hasContent("tea true");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          add.filter("bad", text -> "" + 1 / 0); # bad # {{ 1 | bad }}
          add.filter("bad", (text, more) -> "" + Integer.parseInt(more)); # bad # {{ 1 | bad: "x" }}
          add.pageFilter("bad", (page, context) -> List.of().get(0)); # bad # {{ page | bad }}
          add.tag("bad", (tag, context) -> "" + 1 / 0); # bad # {% bad %}
          add.block("bad", (tag, context) -> "" + 1 / 0); # bad # {% bad %}{% endbad %}
          add.data("bad", context -> 1 / 0); # site.data.bad # x
          add.collection("bad", (pages, context) -> pages.get(9)); # site.bad # x
          add.pages("bad", (pages, context) -> pages.subList(0, 9)); # bad # x
          add.html("bad", (html, page, context) -> html.elements("a").get(0)); # bad # x
          add.html("bad", (html, page, context) -> html.replace(0, 99, "")); # bad # x
          add.filter("two words", text -> text); # p.Garden # x
          add.tag("a", (t, c) -> ""); add.block("a", (t, c) -> ""); # p.Garden # x
          add.data("bad", context -> { add.data("late", c -> 1); return 1; }); # site.data.bad # x
          """)
  void whatThrowsIsReportedWithItsNameAndLine(String statement, String name, String template) {
    Site site = new Site(folder).plugin(garden(statement)).page("index.html", template);
    assertThat(site.problem().toString()).contains("\"" + name + "\"", "x.jar", "Garden.java:7");
  }

  @Test
  void aWrongInputIsTheTemplatesMistake() {
    List<String> uses = List.of("page | t", "site.posts | t", "1 | t: 2", "1 | a", "'x' | p");
    Site site =
        new Site(folder)
            .plugin(
                garden(
                    """
                    add.filter("t", text -> text);
                    add.filter("a", (text, argument) -> text);
                    add.pageFilter("p", (page, context) -> page);
                    """));
    for (int i = 0; i < uses.size(); i++) {
      site.page(i + ".html", "{{ " + uses.get(i) + " }}");
    }
    assertThat(site.build().diagnostics())
        .allMatch(problem -> problem.line() == 3)
        .extracting(Diagnostic::message)
        .containsExactly(
            "the filter \"t\" takes text, but was given a page",
            "the filter \"t\" takes text, but was given a list",
            "the filter \"t\" takes no argument, but was given 1",
            "the filter \"a\" takes one argument, but was given 0",
            "the filter \"p\" takes a page, but was given \"x\"");
  }
}
