package dev.frontis.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GettersTest {
  private static FrontMatter with(Object value) {
    return FrontMatter.of(Map.of("a", Map.of("b", value)));
  }

  @Test
  void getDecimalReadsAnyFiniteNumberExactly() {
    assertThat(with(3L).getDecimal("a.b")).contains(new BigDecimal("3"));
    assertThat(with(0.1).getDecimal("a.b")).contains(new BigDecimal("0.1"));
    assertThat(with(" 12345678901234567890.25 ").getDecimal("a.b"))
        .contains(new BigDecimal("12345678901234567890.25"));
    assertThat(with(3L).getDecimal("a.c")).isEmpty();
    for (Object wrong : List.of("tea", true, Double.NaN, Double.POSITIVE_INFINITY)) {
      assertThatThrownBy(() -> with(wrong).getDecimal("a.b"))
          .isInstanceOf(DiagnosticException.class)
          .hasMessageContaining("\"a.b\" should be a number");
    }
  }

  @Test
  void getDateTimeKeepsAnOffsetAndAssumesMidnightAndUtc() {
    assertThat(with("2024-03-05 09:10 +0100").getDateTime("a.b"))
        .contains(OffsetDateTime.parse("2024-03-05T09:10+01:00"));
    assertThat(with("2024-3-5 9:10").getDateTime("a.b"))
        .contains(OffsetDateTime.parse("2024-03-05T09:10Z"));
    assertThat(with(LocalDate.of(2024, 3, 5)).getDateTime("a.b"))
        .contains(OffsetDateTime.parse("2024-03-05T00:00Z"));
    assertThat(with("x").getDateTime("a.c")).isEmpty();
    assertThatThrownBy(() -> with("2024-02-30").getDateTime("a.b"))
        .isInstanceOf(DiagnosticException.class)
        .hasMessageContaining("\"a.b\" should be a date");
  }

  @Test
  void getStringsGivesEachItemThatIsNotNullAsText() {
    assertThat(with(Arrays.asList("tea", 2L, null, true)).getStrings("a.b"))
        .containsExactly("tea", "2", "true");
    assertThat(with("green tea").getStrings("a.b")).containsExactly("green tea");
    assertThat(with("x").getStrings("a.c")).isEmpty();
    assertThatThrownBy(() -> with(List.of(List.of("x"))).getStrings("a.b"))
        .isInstanceOf(DiagnosticException.class)
        .hasMessageContaining("\"a.b\" should be text");
  }
}
