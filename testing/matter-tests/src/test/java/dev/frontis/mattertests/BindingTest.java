package dev.frontis.mattertests;

import static dev.frontis.mattertests.Fixtures.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Document;
import dev.frontis.api.FrontMatter;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class BindingTest {
  enum State {
    DRAFT,
    IN_REVIEW
  }

  record Person(String name, Optional<Integer> age) {
    Person {
      if (name.isBlank()) {
        throw new IllegalArgumentException("the name is blank");
      }
    }
  }

  record Post(
      String title,
      LocalDate lastEdited,
      boolean draft,
      State state,
      List<Person> crew,
      Set<String> tags,
      Map<String, Double> scores,
      @Nullable String note) {}

  @Test
  void fillsEveryKindOfComponent() {
    String block =
        """
        title: 1.10
        last_edited: 2024-03-05 23:30 -0700
        state: in-review
        crew: [{name: A, age: 30}, {name: B}]
        tags: tea
        scores: {taste: 4}
        other: ignored
        """;

    assertThat(read("---\n" + block + "---\n").as(Post.class))
        .isEqualTo(
            new Post(
                "1.10",
                LocalDate.of(2024, 3, 5),
                false,
                State.IN_REVIEW,
                List.of(new Person("A", Optional.of(30)), new Person("B", Optional.empty())),
                Set.of("tea"),
                Map.of("taste", 4.0),
                null));
  }

  @Test
  void reportsEveryValueThatDoesNotFitAtItsLine() {
    String block =
        """
        title:
        draft: maybe
        state: lost
        crew:
          - name: A
            age: 1.5
          - age: 3
          - name: " "
        """;
    Document page = read("---\n" + block + "---\n");

    assertThat(catchThrowableOfType(DiagnosticException.class, () -> page.as(Post.class)))
        .hasMessage(
            """
            page.md:2:1: error: "title" has no value
            page.md:2:1: error: "lastEdited" is missing
            page.md:3:1: error: "draft" should be true or false, but is "maybe"
            page.md:4:1: error: "state" should be one of draft, in_review, but is "lost"
            page.md:7:5: error: "crew.0.age" should be a whole number of at most nine digits, but is "1.5"
            page.md:8:5: error: "crew.1.name" is missing
            page.md:9:5: error: "crew.2" is not valid: the name is blank""");
  }

  record Odd(Thread worker) {}

  @Test
  void anUnsupportedTypeIsTheProgrammersFault() {
    assertThatThrownBy(() -> FrontMatter.of(Map.of("worker", 1)).as(Odd.class))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("java.lang.Thread");
  }
}
