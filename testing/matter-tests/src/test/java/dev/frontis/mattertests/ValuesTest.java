package dev.frontis.mattertests;

import static dev.frontis.mattertests.Fixtures.failure;
import static dev.frontis.mattertests.Fixtures.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.Position;
import dev.frontis.api.Values;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
  private static final LoaderRegistry JEKYLL = Fixtures.builder().yaml11(true).build();

  private static FrontMatter yaml(String block) {
    return read("---\n" + block + "\n---\n").frontMatter();
  }

  static Stream<Arguments> scalars() {
    return Stream.of(
        arguments("~", null, null),
        arguments("True", true, true),
        arguments("no", "no", false),
        arguments("-7", -7L, -7L),
        arguments("0x1F", 31L, 31L),
        arguments("02134", "02134", 1116L),
        arguments("12:30", "12:30", 45000L),
        arguments("1_000", "1_000", 1000L),
        arguments("1.10", new BigDecimal("1.10"), new BigDecimal("1.10")),
        arguments("9007199254740993", 9007199254740993L, 9007199254740993L),
        arguments("100000000000000000000", BigInteger.TEN.pow(20), BigInteger.TEN.pow(20)),
        arguments("-.inf", Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY),
        arguments("!!str 7", "7", "7"),
        arguments("'2024-03-05'", "2024-03-05", "2024-03-05"),
        arguments("2024-02-30", "2024-02-30", "2024-02-30"));
  }

  @ParameterizedTest
  @MethodSource("scalars")
  void typesAScalarInBothVersionsOfYaml(String written, Object core, Object jekyll) {
    assertThat(yaml("a: " + written).get("a")).isEqualTo(core);
    assertThat(JEKYLL.read("---\na: " + written + "\n---\n").frontMatter().get("a"))
        .isEqualTo(jekyll);
  }

  @ParameterizedTest
  @CsvSource({
    "2024-3-5, 2024-03-05",
    "2024-03-05 9:10, 2024-03-05T09:10:00",
    "2024-03-05 9:10 pm, 2024-03-05T21:10:00",
    "2024-03-05 09:10:00 +0100, 2024-03-05T09:10:00+01:00",
    "2024-03-05t09:10:00.5 UTC, 2024-03-05T09:10:00.500Z",
    "2024-12-31T23:30:00-07:00, 2024-12-31T23:30:00-07:00"
  })
  void aDateKeepsItsWrittenDayAndOffset(String written, String iso) {
    FrontMatter values = yaml("a: " + written);

    assertThat(values.get("a")).isInstanceOf(Temporal.class);
    assertThat(Values.text(values.get("a"))).isEqualTo(iso);
    assertThat(values.getDate("a")).contains(LocalDate.parse(iso.substring(0, 10)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "---\nv: 1.10\ntitle: 1984\ncrew:\n  - {on: no}\n---\n",
        "+++\nv = 1.10\ntitle = 1984\n[[crew]]\n     on = 'no'\n+++\n",
        ";;;\n\"v\": 1.10,\n\"title\": 1984,\n\"crew\":\n   [{\"on\": \"no\"}]\n;;;\n"
      })
  void everyFormatGivesTheSameValuesAndPlaces(String text) {
    FrontMatter values = read(text).frontMatter();

    assertThat(values.keySet()).containsExactly("v", "title", "crew");
    assertThat(values.get("v")).isEqualTo(new BigDecimal("1.10"));
    assertThat(values.getString("title")).contains("1984");
    assertThat(values.getBoolean("crew.0.on")).contains(false);
    assertThat(values.position("crew.0.on")).contains(new Position(5, 6));
    assertThat(failure(() -> values.getDate("title")).line()).isEqualTo(3);
  }

  @Test
  void mergesKeysUnderAMapsOwn() {
    assertThat(yaml("a: &p {x: 1, y: 1}\nb:\n  y: 2\n  <<: *p").get("b"))
        .isEqualTo(Map.of("x", 1L, "y", 2L));
  }

  @Test
  void aPathIsSafeWhenAStepIsMissing() {
    FrontMatter values = yaml("a: {b: [{c: 1}], x.y: 2}\nog.type: 3");

    assertThat(List.of("a.b.0.c", "a.x\\.y", "og.type"))
        .map(values::get)
        .containsExactly(1L, 2L, 3L);
    assertThat(List.of("z.b", "a.b.1.c", "a.b.-1", "a.b.0.c.d", "a..b", "")).noneMatch(values::has);
  }

  @Test
  void aBuilderDoesNotChangeWhatItHasBuilt() {
    FrontMatter.Builder builder = FrontMatter.builder().put("a", 1, null, null);
    FrontMatter first = builder.build();

    assertThat(builder.put("b", 2, null, null).build()).containsOnlyKeys("a", "b");
    assertThat(first).containsOnlyKeys("a");
  }

  @Test
  void changesReturnCopies() {
    FrontMatter values = yaml("a: {b: 1}\nl: [x]");

    assertThat(values.with("c.d", 2).with("l.1", "y").without("a.b").without("no.such"))
        .isEqualTo(yaml("a: {}\nl: [x, y]\nc: {d: 2}"));
    assertThat(values.deepMerge(yaml("a: {c: 2}\nl: [y]")))
        .isEqualTo(yaml("a: {b: 1, c: 2}\nl: [y]"));
    assertThat(values).isEqualTo(yaml("a: {b: 1}\nl: [x]"));
    assertThat(failure(() -> values.with("a.b.c", 1)).hint()).isEqualTo("remove \"a.b\" first");
    assertThatThrownBy(values::clear).isInstanceOf(UnsupportedOperationException.class);
  }
}
