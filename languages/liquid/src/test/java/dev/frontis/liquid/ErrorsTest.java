package dev.frontis.liquid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorsTest {
  private static final Map<String, String> PARTIALS =
      Map.of(
          "outer", "\n {% render 'inner' %}",
          "inner", "{{ 1 | divided_by: 0 }}",
          "broken", "\n{% if %}",
          "self", "{% include 'self' %}");

  private final Liquid.Builder builder =
      Liquid.builder()
          .partials(
              (name, context) ->
                  PARTIALS.containsKey(name)
                      ? context.liquid().parse(PARTIALS.get(name), name, 1)
                      : null);

  private LiquidException failure(String source) {
    return catchThrowableOfType(
        LiquidException.class,
        () -> builder.build().parse(source, "page", 10).render(Map.of("map", Map.of("a", 1L))));
  }

  private List<String> warnings(String source, String output) {
    List<String> found = new ArrayList<>();
    RenderOptions options = RenderOptions.of(Map.of()).warnings(w -> found.add(w.getMessage()));
    assertThat(builder.build().parse(source).render(options)).isEqualTo(output);
    return found;
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          a~ {% if x %} ==> page:11:2: 'if' is never closed
          {% for a in b %}{% endif %} ==> page:10:17: unexpected 'endif'
          {% asign a = 1 %} ==> page:10:1: unknown tag 'asign'
          ~{{ a } ==> page:11:1: '{{' is not closed by '}}'
          {{ a b }} ==> page:10:6: unexpected 'b'
          {% liquid~  echo 1~  echo 2 | plus %} ==> page:12:12: the filter 'plus' takes 1 argument, not 0
          {% if false %}~{% elsif 1 < 'a' %}{% endif %} ==> page:11:1: cannot compare the number 1 with the text "a"
          {{ 1 | upcase | upcas }} ==> page:10:17: unknown filter 'upcas'
          {{ 1 | plus: map.b }} ==> page:10:14: undefined variable 'map.b'
          {% render 'none' %} ==> page:10:1: there is no partial named 'none'
          """)
  void namesTheTrueLineAndColumn(String source, String message) {
    builder.syntax(Liquid.Syntax.STRICT).strictFilters(true).strictVariables(true);
    assertThat(failure(source.replace('~', '\n'))).hasMessage(message);
  }

  @Test
  void suggestsTheNearestName() {
    assertThat(failure("{% asign a = 1 %}").hint()).isEqualTo("Did you mean 'assign'?");
    builder.strictFilters(true);
    assertThat(failure("{{ a | sotr }}").hint()).isEqualTo("Did you mean 'sort'?");
  }

  @Test
  void listsTheChainOfPartialsInnermostFirst() {
    LiquidException error = failure("{% include 'outer' %}");
    assertThat(error).hasMessage("inner:1:8: division by zero");
    assertThat(error.chain())
        .containsExactly(new Position("outer", 2, 2), new Position("page", 10, 1));
  }

  @Test
  void chainsASyntaxErrorInAPartial() {
    LiquidException error = failure("x{% include 'broken' %}");
    assertThat(error.template() + error.line()).isEqualTo("broken2");
    assertThat(error.chain()).containsExactly(new Position("page", 10, 2));
  }

  @Test
  void keepsTheCauseOfAFailingFilterOrTag() {
    RuntimeException cause = new IllegalStateException("boom");
    builder.filter(
        "bad",
        (input, arguments, context) -> {
          throw cause;
        });
    builder.tag(
        "early",
        source -> {
          throw cause;
        });
    builder.tag(
        "late",
        source -> {
          Node body = source.body();
          return (context, out) -> {
            body.render(context, out);
            throw cause;
          };
        });
    assertThat(failure("{{ 1 | bad }}")).hasMessage("page:10:8: boom").cause().isSameAs(cause);
    assertThat(failure(" {% early %}")).hasMessage("page:10:2: boom").cause().isSameAs(cause);
    assertThat(failure("{% late %}\n{{ 1 }}{% endlate %}")).hasMessage("page:10:1: boom");
  }

  @Test
  void strictVariablesStillLetATemplateAsk() {
    builder.strictVariables(true);
    assertThat(
            warnings(
                "{% if a.b or c != nil %}x{% endif %}{{ d | default: 1 }}"
                    + "{% assign e = nil %}{{ e }}",
                "1"))
        .isEmpty();
  }

  @Test
  void strictVariablesAllowAnUnsetSwitchAndAllButTheLastFallback() {
    builder.strictVariables(true);
    assertThat(warnings("{% if a != false %}{{ b | default: c.d | default: 1 }}{% endif %}", "1"))
        .isEmpty();
    assertThat(failure("{{ b | default: 1 | default: c }}").problem())
        .isEqualTo("undefined variable 'c'");
  }

  @Test
  void warnsOnceOfSloppyMarkupAndUnknownFilters() {
    assertThat(warnings("{% for i in (1..2) %}{{ i j | odd }}{% endfor %}", "12"))
        .containsExactly(
            "template:1:27: unexpected 'j'",
            "template:1:31: unknown filter 'odd' leaves its input as it is");
  }

  @Test
  void unknownTagsCanBeWarnings() {
    builder.ignoreUnknownTags(true);
    assertThat(warnings("a{% svg x %}b{% endsvg %}c", "abc"))
        .containsExactly("template:1:2: unknown tag 'svg' renders nothing");
    assertThat(failure("{% endif %}")).hasMessageContaining("unexpected 'endif'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          {% include 'self' %} ==> nested more than 100 deep
          {% for i in (1..2000000000) %}{% endfor %} ==> limit of 1000 times
          {% for i in (1..999) %}12345678901234567890{% endfor %} ==> limit of 10000 characters
          {% assign s = 'a' %}{% for i in (1..99) %}{% assign s = s | append: s %}{% endfor %} ==> limit of 10000 characters
          {% assign n = 9 %}{% for i in (1..99) %}{% assign n = n | times: n %}{% endfor %} ==> more than 10000 digits
          {{ (1..2000000000) | reverse }} ==> limit of 5000000 items
          {{ (1..99999999999999999999) }} ==> is too long
          """)
  void stopsAtTheLimits(String source, String problem) {
    builder.maxIterations(1000).maxOutput(10_000);
    assertThat(failure(source)).hasMessageContaining(problem);
  }

  @Test
  void deepNestingIsAnErrorAndNotAnOverflow() {
    assertThat(failure("{% if a %}".repeat(5000))).hasMessageContaining("nested");
    assertThat(failure("{{ " + "a[".repeat(5000) + "1" + "]".repeat(5000) + " }}"))
        .hasMessageContaining("nested");
    builder.maxDepth(1_000_000);
    assertThat(failure("{% include 'self' %}")).hasMessageContaining("nested too deeply");
  }
}
