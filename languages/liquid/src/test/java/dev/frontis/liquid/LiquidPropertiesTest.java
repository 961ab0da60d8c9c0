package dev.frontis.liquid;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class LiquidPropertiesTest {
  private static final Liquid LIQUID = Liquid.builder().maxIterations(10_000).build();
  private static final Liquid JEKYLL =
      Liquid.builder().dialect(Liquid.Dialect.JEKYLL).maxIterations(10_000).build();
  private static final List<Object> VALUES =
      Arrays.asList(
          null,
          true,
          "",
          "a b",
          "😀",
          "%",
          "%99999999999Y",
          "-1",
          "1:",
          "2020-99-1",
          0L,
          -3L,
          Long.MAX_VALUE,
          Long.MIN_VALUE,
          BigInteger.TEN.pow(30),
          new BigDecimal("2.50"),
          new BigDecimal("1e999999999"),
          Double.NaN,
          Double.NEGATIVE_INFINITY,
          LocalDate.MAX,
          LocalTime.NOON,
          List.of(),
          Arrays.asList(1L, null, "a"),
          List.of(Map.of("a", 1L)),
          Map.of("a", List.of(2L)));

  @Provide
  Arbitrary<String> soup() {
    Arbitrary<String> markup =
        Arbitraries.of(
                "a", "a.b", " ", " ", "\n", "1", "-", ".", "..", "'", "\"", "'x'", "|", ":", ",",
                "[", "]", "(", ")", "=", "==", "<", " and ", " or ", " in ", " with ", " as ",
                "limit:", "size", "%", "}", "{", "#", "😀", "\0")
            .list()
            .ofMaxSize(7)
            .map(parts -> String.join("", parts));
    List<String> shapes =
        new ArrayList<>(List.of("@", "{{@}}", "{{-a|@-}}", "{%@%}", "{{@", "{%@"));
    for (String tag : StandardTags.NAMES) {
      shapes.add("{% " + tag + " @%}");
      shapes.add("{% " + tag + " @%}x{% end" + tag + " %}");
    }
    shapes.add("{% case 1 %}{% when @%}{% endcase %}");
    return Arbitraries.of(shapes)
        .flatMap(shape -> markup.map(text -> shape.replace("@", text)))
        .list()
        .ofMaxSize(2)
        .map(parts -> String.join("", parts));
  }

  @Property(tries = 4000, seed = "1")
  void anySourceRendersOrIsDiagnosed(@ForAll("soup") String source, @ForAll boolean jekyll) {
    rendersOrIsDiagnosed(jekyll ? JEKYLL : LIQUID, source, Map.of("a", List.of(1L)));
  }

  @Test
  void anyFilterOnAnyValuesRendersOrIsDiagnosed() {
    Random random = new Random(2);
    for (String filter : new TreeSet<>(StandardFilters.byName(false).keySet())) {
      for (int i = 0; i < 300; i++) {
        Map<String, Object> data = new HashMap<>();
        for (String name : List.of("a", "b", "c")) {
          data.put(name, VALUES.get(random.nextInt(VALUES.size())));
        }
        String arguments = List.of("", ": b", ": b, c").get(i % 3);
        rendersOrIsDiagnosed(LIQUID, "{{ a | " + filter + arguments + " }}", data);
      }
    }
  }

  @Property(tries = 200, seed = "3")
  void rawKeepsAnyText(@ForAll("soup") String text) {
    String body = text.replace("endraw", "");
    assertThat(LIQUID.parse("{% raw %}" + body + "{% endraw %}").render(Map.of())).isEqualTo(body);
  }

  @Property(tries = 200, seed = "4")
  void encodingsRoundTrip(@ForAll String text) {
    String wellFormed = new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
    Template template =
        LIQUID.parse("{{ s | url_encode | base64_encode | base64_decode | url_decode }}");
    assertThat(template.render(Map.of("s", wellFormed))).isEqualTo(wellFormed);
  }

  @Property(tries = 300, seed = "5")
  void divisionAndRemainderRebuildTheNumber(@ForAll BigInteger a, @ForAll long divisor) {
    Template template =
        LIQUID.parse("{% assign r = a | modulo: b %}{{ a | divided_by: b | times: b | plus: r }}");
    assertThat(template.render(Map.of("a", a, "b", divisor == 0 ? 1 : divisor)))
        .isEqualTo(a.toString());
  }

  @Property(tries = 300, seed = "6")
  void aPrintedTimeReadsBack(@ForAll int seconds, @ForAll byte quarters) {
    OffsetDateTime time =
        Instant.ofEpochSecond(seconds).atOffset(ZoneOffset.ofTotalSeconds(quarters % 48 * 900));
    assertThat(LIQUID.parse("{{ t | append: '' | date: '%s' }}").render(Map.of("t", time)))
        .isEqualTo(String.valueOf(seconds));
  }

  private static void rendersOrIsDiagnosed(Liquid liquid, String source, Map<String, Object> data) {
    try {
      liquid.parse(source).render(data);
    } catch (LiquidException e) {
      assertThat(e.getCause()).as("%s with %s", source, data).isNull();
      assertThat(e.line()).isBetween(1, source.split("\n", -1).length);
      assertThat(e.column()).isBetween(1, source.length() + 1);
    }
  }
}
