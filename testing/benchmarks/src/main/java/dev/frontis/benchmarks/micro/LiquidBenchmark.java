package dev.frontis.benchmarks.micro;

import dev.frontis.liquid.Liquid;
import dev.frontis.liquid.Template;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Parses and renderings a second of a blog's index of fifty posts. */
@State(Scope.Benchmark)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class LiquidBenchmark {
  private static final String INDEX =
      """
      {% assign sorted = posts | sort: "title" %}
      <h1>{{ title | default: "Posts" | escape }}</h1>
      {% for post in sorted %}
        <article class="{% cycle 'odd', 'even' %}">
          <a href="{{ post.url | prepend: '/blog' }}">{{ post.title | escape }}</a>
          <time>{{ post.date | date: "%B %-d, %Y" }}</time>
          {% if post.tags contains "coast" and forloop.index < 10 %}<b>New</b>{% endif %}
          {{ post.body | strip_html | truncatewords: 12 }} {{ post.tags | join: ", " }}
        </article>
      {% endfor %}
      """;

  private final Liquid liquid = Liquid.builder().build();
  private final Template template = liquid.parse(INDEX);
  private final Map<String, Object> values =
      Map.of("posts", IntStream.range(0, 50).mapToObj(LiquidBenchmark::post).toList());

  private static Map<String, Object> post(int number) {
    return Map.of(
        "title", "Boats & harbours, part " + number,
        "url", "/posts/" + number + "/",
        "date", LocalDate.of(2024, 1, 1).plusDays(number),
        "tags", List.of("boats", "coast"),
        "body", "<p>A walk along the <em>quiet</em> harbour.</p>".repeat(10));
  }

  @Benchmark
  public Template parse() {
    return liquid.parse(INDEX);
  }

  @Benchmark
  public String render() {
    return template.render(values);
  }
}
