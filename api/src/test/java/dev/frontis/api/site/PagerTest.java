package dev.frontis.api.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PagerTest {
  private static final List<String> LETTERS = List.of("a", "b", "c", "d", "e");

  @Test
  void givesTheKeysThatAreAskedForInTheirOrder() {
    List<String> keys =
        List.of(
            "notes", "total_notes", "page", "next_page", "previous_page_path", "last_page_path");
    assertThat(new Pager(LETTERS, 2, 0).variable(3, keys, page -> "/" + page))
        .hasToString(
            "{notes=[e], total_notes=5, page=3, next_page=null, previous_page_path=/2,"
                + " last_page_path=/3}");
  }

  @Test
  void hasAtLeastOnePageAndAtMostItsLimit() {
    assertThat(new Pager(List.of(), 1, 0).total()).isEqualTo(1);
    assertThat(new Pager(LETTERS, Integer.MAX_VALUE, 0).total()).isEqualTo(1);
    assertThat(new Pager(LETTERS, 1, 2).total()).isEqualTo(2);
    assertThatIllegalArgumentException().isThrownBy(() -> new Pager(LETTERS, 0, 0));
  }

  @ParameterizedTest
  @CsvSource({
    "1,1,1,'[1, 2, 3]'",
    "3,1,0,'[2, 3]'",
    "5,1,1,'[3, 4, 5]'",
    "2,2147483647,2147483647,'[1, 2, 3, 4, 5]'"
  })
  void aTrailKeepsItsLengthNearTheEnds(int page, int before, int after, String numbers) {
    var trail = new Pager(LETTERS, 1, 0).trail(page, before, after, n -> "", n -> "");
    assertThat(trail.stream().map(step -> step.get("num")).toList()).hasToString(numbers);
  }

  @Property(seed = "7", tries = 100)
  void everyItemIsOnOnePage(
      @ForAll @IntRange(max = 40) int size, @ForAll @IntRange(min = 1, max = 12) int perPage) {
    List<Integer> items = IntStream.range(0, size).boxed().toList();
    Pager pager = new Pager(items, perPage, 0);
    List<Object> shown = new ArrayList<>();
    for (int page = 1; page <= pager.total(); page++) {
      shown.addAll((List<?>) pager.variable(page, List.of("items"), n -> "").get("items"));
    }
    assertThat(shown).isEqualTo(items);
  }
}
