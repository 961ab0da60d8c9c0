package dev.frontis.plugins.mkdocs.jinja;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.frontis.api.DiagnosticException;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class JinjaTest {
  private static final Map<String, String> FILES =
      Map.of(
          "part.md", "{{ who }} and {{ name }}\n",
          "lib.md", "{% set cups = 2 %}{% macro bold(x) %}**{{ x }}**{% endmacro %}",
          "base.md", "[{% block one %}1{% endblock %}|{% block two %}2{% endblock %}]",
          "broken.md", "one\n{{ 1 / 0 }}",
          "twice.md", "{% include 'twice.md' %}{% include 'twice.md' %}",
          "circle.md", "{% extends 'circle.md' %}");

  private static final Map<String, Object> VARIABLES =
      Map.of(
          "name", "Green tea",
          "hot", true,
          "cold", false,
          "numbers", List.of(3L, 1L, 2L),
          "kettle", new TreeMap<>(Map.of("release", "4.7.1", "litres", 2L)).descendingMap(),
          "day", LocalDate.of(2024, 3, 5),
          "teas",
              List.of(
                  Map.of("name", "Sencha", "kind", "green", "cups", 2L),
                  Map.of("name", "assam", "kind", "black", "cups", 1L),
                  Map.of("name", "Matcha", "kind", "green", "cups", 3L)));

  private static Jinja jinja(Syntax syntax, OnUndefined mode) {
    return new Jinja(
        syntax,
        mode,
        name -> FILES.containsKey(name) ? new Source(name, 1, FILES.get(name)) : null,
        Map.of());
  }

  private static Source page(String text) {
    return new Source("page.md", 3, text.replace('¶', '\n'));
  }

  private static String render(String text) {
    return jinja(Syntax.USUAL, OnUndefined.KEEP).render(page(text), VARIABLES).replace('\n', '¶');
  }

  static List<String[]> agreed() throws IOException {
    try (InputStream in =
        Objects.requireNonNull(JinjaTest.class.getResourceAsStream("agreed.txt"))) {
      List<String> lines = new String(in.readAllBytes(), UTF_8).lines().toList();
      List<String[]> pairs = new ArrayList<>();
      for (int i = 2; i < lines.size(); i += 3) {
        pairs.add(new String[] {lines.get(i), lines.get(i + 1)});
      }
      return pairs;
    }
  }

  @ParameterizedTest
  @MethodSource("agreed")
  void givesWhatJinjaGives(String template, String expected) {
    assertThat(render(template)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          a¶{{ nothing.here }} => page.md:4 "nothing" is not defined
          {% include 'broken.md' %} => broken.md:2 a number is divided by zero
          ¶¶{% include 'none.md' %} => page.md:5 there is no template "none.md"
          {% include 'a/../part.md' %} => page.md:3 there is no template
          {% if hot %}¶¶ => page.md:3 "if" is never closed
          {% if cold %}¶{% elif 1 / 0 %}{% endif %} => page.md:4 a number is divided
          ¶{% endfor %} => page.md:4 "endfor" is not expected here
          ¶{{ a + }} => page.md:4 the tag ends too early
          ¶{{ .Values }} => page.md:4 "." is not expected here
          ¶# Title {#id} => page.md:4 this comment is never closed
          {{ name | shout }} => page.md:3 there is no filter "shout"
          {{ name.getClass() }} => page.md:3 a text has no method "getClass"
          {{ day.class.name }} => page.md:3 this date has no "class"
          {{ template.name }} => page.md:3 "template" is not defined
          {{ numbers.append(1) }} => page.md:3 a template cannot change the site's data
          {% include 'twice.md' %} => twice.md:1 templates include or call each other
          {% extends 'circle.md' %} => page.md:3 templates include or call each other
          {{ 'a' * 99999999999 }} => page.md:3 the template makes a text or a list that is too large
          {{ range(999999) }} => page.md:3 a range may have at most
          """)
  void placesEachMistake(String template, String expected) {
    assertThatThrownBy(() -> render(template))
        .isInstanceOfSatisfying(
            DiagnosticException.class,
            e ->
                assertThat(
                        e.diagnostic().file()
                            + ":"
                            + e.diagnostic().line()
                            + " "
                            + e.diagnostic().message())
                    .startsWith(expected));
  }

  @Test
  void leavesTagsThatFailAndTellsOfThem() {
    List<Lapse> lapses = new ArrayList<>();
    String text =
        jinja(Syntax.USUAL, OnUndefined.KEEP)
            .render(page("{{brew( 1 )}}¶{{ name }} {{cup}}"), VARIABLES, lapses::add);
    assertThat(text).isEqualTo("{{brew( 1 )}}\nGreen tea {{ cup }}");
    assertThat(lapses)
        .filteredOn(it -> it.problem().line() > 0)
        .map(it -> it.problem().line() + " " + it.failed())
        .containsExactly("3 true", "4 false");
  }

  @Test
  void followsTheModeForUndefinedNames() {
    assertThat(jinja(Syntax.USUAL, OnUndefined.SILENT).render(page("a{{ b }}"), VARIABLES))
        .isEqualTo("a");
    assertThat(jinja(Syntax.USUAL, OnUndefined.LAX).render(page("a{{ b.c(1) }}"), VARIABLES))
        .isEqualTo("a");
    assertThatThrownBy(
            () -> jinja(Syntax.USUAL, OnUndefined.STRICT).render(page("{{ b or 1 }}"), VARIABLES))
        .hasMessageContaining("\"b\" is not defined");
  }

  @Test
  void takesOtherDelimitersAndTrimsBlocks() {
    Syntax syntax = new Syntax("[[%", "%]]", "[[", "]]", "<!--", "-->", true, true, false);
    Source source = page("{{ a }}¶  [[% if hot %]]¶[[ numbers[0]]]<!-- b -->¶[[% endif %]]");
    assertThat(jinja(syntax, OnUndefined.KEEP).render(source, VARIABLES)).isEqualTo("{{ a }}\n3");
  }

  @Test
  void rendersBlocksApart() {
    Source source = page("{% extends 'base.md' %}{% block two %}{{ super() }}!{% endblock %}");
    assertThat(jinja(Syntax.USUAL, OnUndefined.KEEP).blocks(source, VARIABLES))
        .isEqualTo(Map.of("two", "2!"));
  }

  /** Pieces of sound templates are swapped about, which makes nearly sound ones. */
  @Test
  void anyTemplateGivesTextOrAPlacedError() throws IOException {
    List<List<String>> templates = new ArrayList<>();
    for (String[] pair : agreed()) {
      templates.add(List.of(pair[0].split("\\b|(?<=[ (,])", -1)));
    }
    Random random = new Random(28);
    for (int round = 0; round < Integer.getInteger("rounds", 3000); round++) {
      List<String> pieces = new ArrayList<>(templates.get(random.nextInt(templates.size())));
      List<String> other = templates.get(random.nextInt(templates.size()));
      pieces.set(random.nextInt(pieces.size()), other.get(random.nextInt(other.size())));
      String template = String.join("", pieces);
      try {
        assertThat(render(template)).doesNotContain("dev.frontis", "java.");
      } catch (DiagnosticException e) {
        assertThat(e.diagnostic().line()).as(template).isPositive();
      } catch (RuntimeException e) {
        throw new AssertionError(template, e);
      }
    }
  }
}
