package dev.frontis.mattertests;

import static dev.frontis.mattertests.Fixtures.LOADERS;
import static dev.frontis.mattertests.Fixtures.failure;
import static dev.frontis.mattertests.Fixtures.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Document;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.WriteStyle;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class WritingRecordsTest {
  enum State {
    DRAFT,
    IN_REVIEW
  }

  record Person(String name, Optional<URI> home) {}

  record Post(
      String title,
      LocalDate lastEdited,
      boolean draft,
      State state,
      List<Person> crew,
      @Nullable String note) {}

  record Everything(
      Post post,
      @Nullable Person editor,
      Set<String> tags,
      Map<String, Double> scores,
      Optional<Instant> sentAt,
      List<List<Integer>> grid,
      long views) {}

  private static final String PAGE =
      """
      ---
      title: 1.10  # a version
      last_edited: 2024-03-05 23:30 -0700
      state: in-review
      crew:
        - name: A  # first
          desk: 1
        - name: B
          desk: 2
      note: old
      other: kept
      ---
      Body
      """;

  private static Person person(String name) {
    return new Person(name, Optional.empty());
  }

  private static Document withCrew(Person... crew) {
    Post old = read(PAGE).as(Post.class);
    return read(PAGE)
        .with(new Post("1.10", old.lastEdited(), false, old.state(), List.of(crew), "old"));
  }

  @Test
  void anUnchangedRecordChangesNoText() {
    assertThat(read(PAGE).with(read(PAGE).as(Post.class)).text()).isEqualTo(PAGE);
  }

  @Test
  void onlyTheChangedValuesAreWritten() {
    List<Person> crew = List.of(new Person("A", Optional.of(URI.create("/a"))), person("C"));
    Post post = new Post("1.10", LocalDate.of(2025, 1, 2), true, State.DRAFT, crew, null);

    assertThat(read(PAGE).with(post).text())
        .isEqualTo(
            """
            ---
            title: 1.10  # a version
            last_edited: 2025-01-02
            state: draft
            crew:
              - name: A  # first
                desk: 1
                home: /a
              - name: C
                desk: 2
            other: kept
            draft: true
            ---
            Body
            """);
  }

  @Test
  void anItemThatMovesTakesItsOtherKeysAlong() {
    assertThat(withCrew(person("B"), person("A")).text())
        .contains("  - name: B\n    desk: 2\n  - name: A  # first\n    desk: 1\n");
    assertThat(withCrew(person("N"), person("A"), person("B")).frontMatter().get("crew"))
        .hasToString("[{name=N}, {name=A, desk=1}, {name=B, desk=2}]");
  }

  @Test
  void aRecordCanBeAValue() {
    assertThat(read(PAGE).with("crew.2", person("C")).text()).contains("  - name: C\nnote:");
  }

  @Test
  void anAddressIsBoundOrReportedAtItsLine() {
    assertThat(read("---\nname: A\nhome: https://example.com/é?q#f\n---\n").as(Person.class).home())
        .contains(URI.create("https://example.com/é?q#f"));
    for (String bad : List.of("a b", "[x]")) {
      var error = failure(() -> read("---\nname: A\nhome: " + bad + "\n---\n").as(Person.class));
      assertThat(error.line()).isEqualTo(3);
      assertThat(error.message()).startsWith("\"home\" should be an address such as");
    }
  }

  @Property(tries = 150, seed = "27")
  void whatIsWrittenBindsToTheSameRecord(
      @ForAll("records") Everything first, @ForAll("records") Everything second) {
    for (String format : List.of("yaml", "toml", "json")) {
      FrontMatter values = FrontMatter.empty().with("other", 1).with(first);
      Document fresh = read(LOADERS.write(format, values, WriteStyle.BLOCK) + "Body\n");
      assertThat(fresh.as(Everything.class)).isEqualTo(first);
      assertThat(fresh.with(first).text()).isEqualTo(fresh.text());

      Document edited = read(fresh.with(second).text());
      assertThat(edited.as(Everything.class)).isEqualTo(second);
      assertThat(edited.frontMatter()).containsEntry("other", 1L);
      assertThat(edited.content()).isEqualTo("Body\n");
    }
  }

  @Provide
  Arbitrary<Everything> records() {
    Arbitrary<String> texts =
        Arbitraries.oneOf(
            Arbitraries.of("", "a", "b", "no", "null", "1.10", "007", "2024-03-05", "a.b"),
            Arbitraries.strings().withChars("aé :#'\"\\\n-").ofMaxLength(6));
    Arbitrary<URI> homes =
        Arbitraries.of("https://example.com/%20#b", "../é", "1").map(URI::create);
    Arbitrary<Person> people = Combinators.combine(texts, homes.optional(0.5)).as(Person::new);
    Arbitrary<Post> posts =
        Combinators.combine(
                texts,
                Arbitraries.longs().between(0, 30_000).map(LocalDate::ofEpochDay),
                Arbitraries.of(true, false),
                Arbitraries.of(State.class),
                people.list().ofMaxSize(3),
                texts.injectNull(0.4))
            .as(Post::new);
    return Combinators.combine(
            posts,
            people.injectNull(0.4),
            texts.set().ofMaxSize(3),
            Arbitraries.maps(texts, Arbitraries.doubles()).ofMaxSize(3),
            Arbitraries.longs().between(0, 1L << 41).map(Instant::ofEpochMilli).optional(0.5),
            Arbitraries.integers().list().ofMaxSize(2).list().ofMaxSize(2),
            Arbitraries.longs())
        .as(Everything::new);
  }
}
