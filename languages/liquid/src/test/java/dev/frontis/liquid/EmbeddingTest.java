package dev.frontis.liquid;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.AbstractMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a host program relies on. */
class EmbeddingTest {
  /** Fails the test if anything but a single key is asked of it. */
  private static final class Page extends AbstractMap<String, Object> implements Drop {
    private final Map<String, Object> values;

    Page(Map<String, Object> values) {
      this.values = values;
    }

    @Override
    public Object get(Object key) {
      return values.get(key);
    }

    @Override
    public boolean containsKey(Object key) {
      return values.containsKey(key);
    }

    @Override
    public Set<Entry<String, Object>> entrySet() {
      throw new AssertionError("iterated");
    }

    @Override
    public String toString() {
      return "page";
    }
  }

  private final Liquid.Builder builder =
      Liquid.builder()
          .partials(
              (name, context) -> context.liquid().parse("[{{ a }}|{{ site }}|{{ content }}]"));

  @Test
  void neverIteratesGlobalsOrDrops() {
    Page one = new Page(Map.of("title", "T"));
    Page globals = new Page(Map.of("p", one, "all", List.of(one, new Page(Map.of()), one)));
    String source =
        "{{ p }} {{ p.title }}{{ p.none }}{{ none }} {{ all | uniq | size }} "
            + "{% for q in all %}{% if q == p %}={% else %}!{% endif %}{% endfor %}";
    assertThat(builder.build().parse(source).render(globals)).isEqualTo("page T 2 =!=");
  }

  @Test
  void aDropIsAThingAndNotACollection() {
    Template template = builder.build().parse("{{ p.size }}{{ p.first }}{{ p | default: 1 }}");
    assertThat(template.render(Map.of("p", new Page(Map.of())))).isEqualTo("page");
  }

  @Test
  void doesNotReachIntoJavaObjects() {
    Map<String, Object> globals = Map.of("o", new Position("secret", 1, 1), "s", "text");
    assertThat(builder.build().parse("{{ o.template }}{{ o.class }}{{ s.bytes }}").render(globals))
        .isEmpty();
  }

  @Test
  void renderSeesOnlySharedGlobals() {
    RenderOptions options = RenderOptions.of(Map.of("a", "A")).sharedGlobals(Map.of("site", "S"));
    assertThat(builder.build().parse("{% render 'x' %}{% include 'x' %}").render(options))
        .isEqualTo("[|S|][A|S|]");
  }

  @Test
  void carriesAssignsToALaterRender() {
    RenderOptions options = RenderOptions.of(Map.of()).assigns(new HashMap<>());
    builder.build().parse("{% for i in (1..2) %}{% assign a = i %}{% endfor %}").render(options);
    assertThat(builder.build().parse("{{ a }}{{ i }}").render(options)).isEqualTo("2");
  }

  @Test
  void filtersGetTheirArgumentsAndTheAttachment() {
    builder.filter(
        "show",
        (input, arguments, context) ->
            ""
                + input
                + arguments.positional()
                + arguments.named()
                + context.attachment(String.class));
    assertThat(
            builder
                .build()
                .parse("{{ 1 | show: 2, k: a, nil }}")
                .render(RenderOptions.of(Map.of("a", "A")).attachment("!")))
        .isEqualTo("1[2, null]{k=A}!");
  }

  @Test
  void aVariantOfRenderPassesItsBody() {
    builder.tag(
        "wrap",
        source -> {
          PartialCall call = source.partialCall();
          Node body = source.body();
          return (context, out) -> {
            StringBuilder content = new StringBuilder();
            body.render(context, content);
            call.render(context, Map.of("content", content.toString()), out);
          };
        });
    assertThat(builder.build().parse("{% wrap 'x', a: 1 %}{{ 2 }}{% endwrap %}").render(Map.of()))
        .isEqualTo("[1||2]");
  }

  @Test
  void customTagsReplaceStandardOnesAndCompileMarkup() {
    builder.tag(
        "include",
        source -> {
          Expression condition = source.condition(source.markup());
          String raw = source.rawBody();
          return (context, out) -> out.append(condition.test(context) ? raw : "");
        });
    assertThat(builder.build().parse("{% include 1 < 2 %}{{ {% endinclude %}").render(Map.of()))
        .isEqualTo("{{ ");
  }

  @Test
  void usesTheZoneAndTheFixedTime() {
    builder.zone(ZoneId.of("America/New_York")).now(Instant.parse("2024-07-01T02:00:00Z"));
    String source = "{{ 'now' | date: '%F %R %Z' }} {{ '2024-01-01' | date: '%z' }} {{ price }}";
    assertThat(builder.build().parse(source).render(Map.of("price", new BigDecimal("1.50"))))
        .isEqualTo("2024-06-30 22:00 EDT -0500 1.50");
  }

  @Test
  void threadsShareATemplate() {
    Template template =
        builder
            .build()
            .parse("{% for i in (1..3) %}{% cycle 'a', 'b' %}{% increment c %}{% endfor %}{{ n }}");
    assertThat(IntStream.range(0, 500).parallel())
        .allMatch(n -> template.render(Map.of("n", n)).equals("a0b1a2" + n));
  }
}
