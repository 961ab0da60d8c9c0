package dev.frontis.plugins.publishing.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.html.Html;
import dev.frontis.plugins.publishing.search.SearchText.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class SearchIndexTest {
  @Test
  void wordsAreFoldedAndNamesAreSplit() {
    assertThat(words("Crème_brûlée, HTTPServer don’t İZ 绿茶x🍵y"))
        .containsExactly(
            "creme",
            "brulee",
            "httpserver",
            "http",
            "server",
            "don",
            "t",
            "iz",
            "绿",
            "茶",
            "绿茶",
            "x",
            "y");
  }

  @Test
  void foldsAsIcuDoes() {
    assertThat(Folding.fold("Straße ŁÓDŹ Işık Œuvre Þór Ңҷ ی ٤۲ ﬁ"))
        .isEqualTo("strasse lodz isik oeuvre thor нҽ ي 42 fi");
    assertThat(Folding.fold("ガ हिन्दी ไม้"))
        .as("marks that make another word")
        .isEqualTo("ガ हिन्दी ไม้");
  }

  @Test
  void signsBelongToAFewNames() {
    assertThat(words("C++17 F# g++, Pot#pour a#b issue#1"))
        .containsExactly("c++", "17", "f#", "g++", "pot", "pour", "a", "b", "issue", "1");
  }

  @Test
  void findsNamesOfSeveralWords() {
    List<Integer> found = new ArrayList<>();
    new SearchWords(
            new SearchWords.Reader() {
              @Override
              public void word(char[] letters, int length) {}

              @Override
              public void name(int hash) {
                found.add(hash);
              }
            })
        .read("Search.max_text_len-x, 用a_b。 end. _ a__b");
    assertThat(found)
        .isEqualTo(
            Stream.of("max_text_len", "search.max_text_len", "max_text_len.x", "a_b")
                .map(name -> NameTable.name(name.toCharArray(), 0, name.length()))
                .toList());
  }

  @Property(tries = 300, seed = "17")
  void anyTextGivesWordsThatFitTheIndex(@ForAll String text) {
    assertThat(words(text))
        .allSatisfy(word -> assertThat(word).hasSizeBetween(1, SearchWords.LONGEST))
        .noneMatch(word -> word.contains(" ") || word.contains("\""));
  }

  @Property(tries = 30, seed = "17")
  void partsAreSmallAndLoseNoWord(
      @ForAll @Size(max = 5) List<@IntRange(max = 3000) Integer> lengths) {
    StringBuilder html = new StringBuilder();
    List<String> written = new ArrayList<>();
    for (int length : lengths) {
      for (int i = 0; i < length; i++) {
        written.add("w" + written.size());
        html.append(written.get(written.size() - 1)).append(' ');
      }
      html.append("<h2 id=\"h\">H</h2>");
    }
    List<String> kept = new ArrayList<>();
    for (List<Section> part : SearchText.parts(Html.of(html.toString()))) {
      assertThat(part.stream().mapToInt(section -> section.text().length()).sum())
          .isLessThanOrEqualTo(SearchText.PART);
      part.forEach(section -> kept.addAll(words(section.text())));
    }
    assertThat(kept).isEqualTo(written);
  }

  @Property(tries = 200, seed = "17")
  void postingsThatWereJoinedAreAsIfWrittenAtOnce(
      @ForAll @Size(min = 2, max = 9) List<@IntRange(min = 1, max = 200_000) Integer> gaps) {
    Postings whole = new Postings();
    Postings joined = new Postings();
    int page = 0;
    for (int gap : gaps) {
      Postings run = new Postings();
      for (int next : List.of(gap, 2 * gap)) {
        whole.add(page + next, gap % Postings.BASE, gap % 3);
        run.add(next, gap % Postings.BASE, gap % 3);
      }
      joined.addAll(run, page);
      page += 2 * gap;
    }
    assertThat(json(joined)).isEqualTo(json(whole)).matches("\\[\\[\"[^\"\\\\]+\"]]");
  }

  @Test
  void piecesAreCutBetweenItemsAndEscapeTheirText() {
    Pieces out = new Pieces(20);
    List<Boolean> firsts = new ArrayList<>();
    for (String text : List.of("a", "é\"", "\\\n and a long item", "b")) {
      firsts.add(out.open().text(text).close());
    }
    assertThat(out.finish())
        .map(piece -> piece.count() + new String(piece.bytes(), UTF_8))
        .containsExactly(
            "2[[\"a\"],[\"é\\\"\"]]", "1[[\"\\\\\\" + "u000a and a long item\"]]", "1[[\"b\"]]");
    assertThat(firsts).containsExactly(true, false, true, true);
  }

  private static String json(Postings postings) {
    Pieces out = new Pieces(100);
    postings.write(out.open());
    out.close();
    return new String(out.finish().get(0).bytes(), UTF_8);
  }

  private static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    new SearchWords((letters, length) -> words.add(new String(letters, 0, length))).read(text);
    return words;
  }
}
