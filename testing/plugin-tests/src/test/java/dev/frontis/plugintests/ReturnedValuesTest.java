package dev.frontis.plugintests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What templates see of the resources and records that a plugin gives them. */
class ReturnedValuesTest {
  private static final String TYPES =
      """
      enum Kind { GREEN, BLACK }
      record Tea(String name, int heat, Kind kind, Optional<String> note, Set<Integer> cups) {
        public String secret() { return "secret"; }
      }
      List<Tea> teas = List.of(
          new Tea("Assam", 100, Kind.BLACK, Optional.of("malty"), Set.of(1)),
          new Tea("Sencha", 70, Kind.GREEN, Optional.empty(), Set.of()));
      """;

  private static final String ROUTES =
      """
      add.filter("given", (input, arguments, context) -> value.apply(context));
      add.data("given", value);
      add.collection("given", (pages, context) -> value.apply(context));
      add.tag("give", (tag, context) -> { tag.assign("given", value.apply(context)); return ""; });
      add.pages("given", (pages, context) -> pages.stream().filter(it -> it.url().equals("/"))
          .map(it -> it.withVariable("own", value.apply(context)).withProperty("own", value.apply(context)))
          .toList());
      """;

  @TempDir Path folder;

  private Site site(String value, String start, String template) {
    String statements =
        TYPES + "java.util.function.Function<Context, Object> value = context -> " + value + ";";
    return new Site(folder)
        .plugin(ShortFormTest.garden(statements + ROUTES))
        .file("_posts/2024-01-01-clay.md", "---\ntitle: Clay\nsize: 2\n---\nRed")
        .file("_posts/2024-01-02-iron.md", "---\ntitle: Iron\nsize: 1\n---\nBlack")
        .page("index.html", start + template);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{% assign given = 1 | given %}",
        "{% assign given = site.data.given %}",
        "{% assign given = site.given %}",
        "{% give %}",
        "{% assign given = own %}",
        "{% assign given = page.own %}"
      })
  void aRecordIsAMapOfItsComponents(String start) {
    Site site =
        site(
            "Map.of(2024, teas)",
            start,
            """
            {% assign teas = given[2024] %}{{ teas | sort: "heat" | map: "name" | join: "," }}
            {{ teas | where: "kind", "BLACK" | map: "note" }}
            {{ teas.last | jsonify }}
            [{{ teas[0].secret }}{{ teas[0].class }}{{ teas[0].hashCode }}{{ teas[0].toString }}]""");
    assertThat(site.buildsCleanly().output("index.html"))
        .hasContent(
            """
            Sencha,Assam
            malty
            {"name":"Sencha","heat":70,"kind":"GREEN","note":null,"cups":[]}
            []""");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{% assign given = 1 | given %}",
        "{% assign given = site.given %}",
        "{% give %}",
        "{% assign given = own %}"
      })
  void aResourceIsAPageAtAnyDepth(String start) {
    Site site =
        site(
            """
            { record Shelf(Object posts) {}
              return Map.of("shelf", new Shelf(context.site().resources().stream()
                  .filter(it -> it.collection().equals("posts")).toArray())); }""",
            start,
            """
            {% assign posts = given.shelf.posts %}{{ posts | sort: "size" | map: "title" | join: "," }}
            {% assign clay = posts | where: "title", "Clay" | first %}{{ clay.content | strip }}
            {% if clay == site.posts.last %}same{% endif %}
            {{ clay | jsonify }}""");
    assertThat(site.buildsCleanly().output("index.html"))
        .content()
        .startsWith("Iron,Clay\n<p>Red</p>\nsame\n{")
        .contains("\"title\":\"Clay\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{% assign given = 1 | given %}", "{% assign given = site.data.given %}"})
  void aResourceThatIsNotInTheSiteShowsItsFrontMatter(String start) {
    String value =
        "List.of(Resource.of(\"a.md\", \"/a/\").withData(FrontMatter.of(Map.of(\"title\", \"A\"))))";
    Site site = site(value, start, "{{ given | jsonify }}");
    assertThat(site.buildsCleanly().output("index.html")).hasContent("[{\"title\":\"A\"}]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "add.filter(\"bad\", text -> new Bad(1));",
        "add.data(\"bad\", context -> new Bad(1));",
        "add.collection(\"bad\", (pages, context) -> new Bad(1));",
        "add.pages(\"bad\", (all, context) -> List.of(all.get(0).withVariable(\"a\", new Bad(1))));",
        "add.pages(\"bad\", (all, context) -> List.of(all.get(0).withProperty(\"a\", new Bad(1))));"
      })
  void anAccessorThatThrowsIsReportedAtItsLine(String statement) {
    Site site =
        new Site(folder)
            .plugin(
                ShortFormTest.garden(
                    "record Bad(int n) { public int n() { return n / 0; } }\n"
                        + statement
                        + (statement.startsWith("add.filter")
                            ? ""
                            : "add.filter(\"bad\", text -> text);")))
            .page("index.html", "{{ 1 | bad }}{{ page.a }}");
    assertThat(site.problem().toString()).contains("by zero", "Garden.java:7");
  }

  @Test
  void streamsAndEntriesAreListsAndLiquidsOwnValuesPassThrough() {
    Site site =
        new Site(folder)
            .plugin(
                ShortFormTest.garden(
                    """
                    add.filter("pairs", text -> Map.of(text, new int[] {1, 2}).entrySet().stream());
                    add.filter("same", (input, arguments, context) -> input);
                    """))
            .page("index.html", "{{ 'a' | pairs | jsonify }} {{ (1..3) | same }}");
    assertThat(site.buildsCleanly().output("index.html")).hasContent("[[\"a\",[1,2]]] 1..3");
  }

  @Test
  void aValueThatHoldsItselfIsAnError() {
    Site site =
        new Site(folder)
            .plugin(
                ShortFormTest.garden(
                    "add.filter(\"loop\", text -> { var all = new ArrayList<>(); all.add(all); return all; });"))
            .page("index.html", "{{ 1 | loop }}");
    assertThat(site.problem().message()).contains("a value holds itself");
  }
}
