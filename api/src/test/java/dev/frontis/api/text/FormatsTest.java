package dev.frontis.api.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Values;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2024/3/5 | 2024-03-05T00:00+02:00",
        "5th Mar. 2024 | 2024-03-05T00:00+02:00",
        "Tuesday, March 5th, 2024 at 9pm CET | 2024-03-05T21:00+01:00",
        "2024-03-05 24:00 | 2024-03-06T00:00+02:00",
        "2024-03-05 -530 | 2024-03-05T00:00-05:30",
        "2024-03-05 9:10 Mars |",
        "Smarch 5 2024 |",
        "2024-02-30 |"
      })
  void aPagesDateMayBeWrittenMoreFreelyThanAValueThatIsTakenForOne(String text, String moment) {
    assertThat(Dates.of(text, ZoneOffset.ofHours(2)))
        .isEqualTo(moment == null ? null : OffsetDateTime.parse(moment));
    assertThat(Values.parseDate(text)).isNull();
  }

  @Property(seed = "1", tries = 300)
  void standardFormatsReadBack(
      @ForAll int seconds, @ForAll @IntRange(min = -48, max = 56) int quarters) {
    OffsetDateTime time =
        Instant.ofEpochSecond(seconds).atOffset(ZoneOffset.ofTotalSeconds(quarters * 900));
    assertThat(Values.parseDate(time.toString())).isEqualTo(time);
    assertThat(Dates.of(time.toString(), ZoneOffset.UTC)).isEqualTo(time);
    assertThat(Dates.of(DateTimeFormatter.RFC_1123_DATE_TIME.format(time), ZoneOffset.UTC))
        .isEqualTo(time);
  }

  @Test
  void jsonIsCompactAndSafeInAScript() {
    assertThat(
            Json.of(Map.of("a", Arrays.asList(1, true, null, "</script>", Double.NaN, List.of()))))
        .isEqualTo("{\"a\":[1,true,null,\"\\u003c/script>\",\"NaN\",[]]}");
  }
}
