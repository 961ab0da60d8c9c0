package dev.frontis.mattertests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.Document;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.FrontMatterLoader;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.Source;
import dev.frontis.api.WriteStyle;
import dev.frontis.api.WritingLoader;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a loader gets that knows nothing of positions, of file names or of editing. */
class PluginFormatTest {
  private interface Fenced extends FrontMatterLoader {
    @Override
    default String name() {
      return "mine";
    }

    @Override
    default Pattern header() {
      return Pattern.compile("@@@\n");
    }

    @Override
    default Pattern block() {
      return Pattern.compile("(?s)@@@\n(.*?)@@@\n");
    }
  }

  /** Lines of "key = value", with comments after #. It loses their order, and writes sorted. */
  private static class Pairs implements Fenced, WritingLoader {
    @Override
    public Map<String, ?> parse(Source block) {
      Map<String, String> values = new HashMap<>();
      block
          .text()
          .lines()
          .map(line -> line.replaceFirst("#.*", "").split("=", 2))
          .filter(pair -> pair.length == 2)
          .forEach(pair -> values.put(pair[0].strip(), pair[1].strip()));
      return values;
    }

    @Override
    public String write(FrontMatter values, WriteStyle style) {
      return new TreeMap<>(values)
          .entrySet().stream()
              .map(pair -> pair.getKey() + " = " + pair.getValue() + "\n")
              .collect(Collectors.joining("", "@@@\n", "@@@\n"));
    }
  }

  private static Document read(FrontMatterLoader loader, String block) {
    return Fixtures.builder().add(loader).build().read("a.md", "@@@\n" + block + "@@@\nText\n");
  }

  private static List<Integer> lines(String block, Map<String, ?> values, String... paths) {
    FrontMatter read = read((Fenced) source -> values, block).frontMatter();
    return List.of(paths).stream().map(path -> read.position(path).orElseThrow().line()).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 | title: Pot ~layout: pgae
          3 | title: layout pgae~LAYOUT = "pgae"
          3 | @title Pot~@layout pgae
          3 | <title>Pot</title>~<layout>pgae</layout>
          2 | title=Pot; layout=pgae
          3 | layout: page~layout: pgae
          2 | layout: pgae~layout: page
          3 | ; layout: pgae~layout: pgae
          4 | layout_name: pgae~old-layout: pgae~layout: pgae
          3 | title: Pot~template: pgae
          3 | % Pot~% pgae
          0 | title: Pot
          0 | title: Pot~a: pgae~b: pgae
          0 | layout: a~layout: b
          0 | ; layout: pgae~layout: other
          """)
  void aKeyIsFoundAtItsLineOrAtNone(int line, String block) {
    assertThat(
            lines(
                block.replace('~', '\n') + "\n",
                Map.of("title", "Pot", "layout", "pgae"),
                "layout"))
        .containsExactly(line);
  }

  @Test
  void aValueThatLooksLikeAKeyIsNotTakenForIt() {
    LocalDate day = LocalDate.of(2024, 3, 5);
    Map<String, ?> values = Map.of("title", "Date: a fruit", "date", day);
    assertThat(lines("% Date: a fruit\n% 2024-03-05\n", values, "title", "date"))
        .containsExactly(2, 3);
    values = Map.of("about", "Tea\ndate: never", "date", day);
    assertThat(lines("about: Tea\n date: never\ndate: 5 March 2024\n", values, "about", "date"))
        .containsExactly(2, 4);
  }

  @Test
  void nestedKeysAndItemsAreFound() {
    Map<String, ?> values =
        Map.of("title", "A", "seo", Map.of("title", "B", "tags", List.of("x", "y")), "n", 1);
    String[] paths = {"title", "seo", "seo.title", "seo.tags.1", "n"};
    assertThat(lines("seo:\n  title: B\n  tags:\n  - x\n  - y\ntitle: A\nn: 1\n", values, paths))
        .containsExactly(7, 2, 3, 6, 8);
    assertThat(lines("title=A\nn=1\n[seo]\ntitle=B\ntags=x,y\n", values, paths))
        .containsExactly(2, 4, 5, 6, 3);
    assertThat(lines("seo.tags=x,y\ntitle=A\nn=1\nseo.title=B\n", values, paths))
        .containsExactly(3, 2, 5, 2, 4);
    values = Map.of("crew", List.of(Map.of("name", "A", "age", 3), Map.of("name", "B", "age", 3)));
    String crew = "crew:\n- name: A\n  age: 3\n- name: B\n  age: 3\n";
    assertThat(lines(crew, values, "crew.1.name", "crew.1.age")).containsExactly(5, 0);
  }

  @Test
  void randomBlocksGetTrueLinesAndKeepTheirOtherLinesThroughAnEdit() {
    Random random = new Random(1);
    List<String> names = new ArrayList<>(List.of("a", "b", "a_b", "title", "date", "b-a", "é"));
    for (int round = 0; round < 500; round++) {
      Collections.shuffle(names, random);
      List<String> block = new ArrayList<>();
      Map<String, Integer> at = new HashMap<>();
      for (String key : names.subList(0, 1 + random.nextInt(6))) {
        if (random.nextBoolean()) {
          block.add(
              "# " + names.get(random.nextInt(7)) + " = " + names.get(random.nextInt(7)) + "\n");
        }
        at.put(key, block.size());
        block.add(key + "=" + names.get(random.nextInt(7)) + "\n");
      }
      Document page = read(new Pairs(), String.join("", block));
      at.forEach(
          (key, index) ->
              assertThat(page.frontMatter().position(key).orElseThrow().line())
                  .as("%s in %s", key, page.text())
                  .isIn(index + 2, 0));
      Document edited = page.with(names.get(0), "new");
      block.set(at.getOrDefault(names.get(0), 0), names.get(0) + " = new\n");
      assertThat(edited.text()).isEqualTo("@@@\n" + String.join("", block) + "@@@\nText\n");
      assertThat(edited.warnings()).isEmpty();
    }
  }

  @Test
  void addingAndRemovingKeepCommentsAndOrder() {
    Document edited = read(new Pairs(), "# Why\nz=1\n\nm=2\nb=3\n").with("a", "4").without("m");
    assertThat(edited.text()).isEqualTo("@@@\n# Why\nz=1\n\nb=3\na = 4\n@@@\nText\n");
    assertThat(edited.warnings()).isEmpty();
  }

  @Test
  void aCommentThatGoesWithItsLineIsNamedEvenAfterAnotherEdit() {
    Document edited = read(new Pairs(), "z = 1 # why\nb = 3\n").with("z", "2").with("b", "4");
    assertThat(edited.text()).isEqualTo("@@@\nz = 2\nb = 4\n@@@\nText\n");
    assertThat(edited.warnings())
        .extracting(Diagnostic::toString)
        .containsExactly(
            "a.md: warning: this line is dropped whole, with any comment on it: z = 1 # why");
  }

  @Test
  void aBlockThatMustBeWrittenAfreshSaysSo() {
    Document edited = read(new Pairs(), "z = 1\n# Why\nb = 3\nz = 2\n").without("z");
    assertThat(edited.text()).isEqualTo("@@@\nb = 3\n@@@\nText\n");
    assertThat(edited.warnings()).singleElement().asString().contains("written afresh");
  }

  @Test
  void aLoaderIsOfferedOnlyTheFileTypesThatItNames() {
    LoaderRegistry loaders =
        LoaderRegistry.of(
            new Pairs() {
              @Override
              public List<String> fileTypes() {
                return List.of("md");
              }
            });
    String text = "@@@\na = 1\n@@@\n";
    assertThat(loaders.read("a.MD", text).loader()).hasValue("mine");
    assertThat(loaders.read(text).loader()).hasValue("mine");
    assertThat(loaders.read("a.tex", text).loader()).isEmpty();
    assertThat(loaders.read("Makefile", text).loader()).isEmpty();
    assertThat(loaders.mightHaveFrontMatter("a.tex", new byte[] {'@', '@', '@', '\n'})).isFalse();
  }
}
