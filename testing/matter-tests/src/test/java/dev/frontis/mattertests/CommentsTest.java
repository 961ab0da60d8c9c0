package dev.frontis.mattertests;

import static dev.frontis.mattertests.Fixtures.LOADERS;
import static dev.frontis.mattertests.Fixtures.failure;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.CommentSyntax;
import dev.frontis.api.Document;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.Position;
import dev.frontis.api.Result;
import dev.frontis.api.WriteStyle;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CommentsTest {
  private static final List<String> BLOCKS =
      List.of(
          "---\ncrew:\n  - a\n\n---\n",
          "+++\ncrew = [\n  'a']\n\n+++\n",
          ";;;\n\"crew\": [\n  \"a\"]\n\n;;;\n");
  private static final Result READ =
      new Result("Body\n", FrontMatter.of(Map.of("crew", List.of("a"))), 3);

  static Stream<Sample.Frame> frames() {
    return Stream.of(
        new Sample.Frame("a.html", "<!--\n", "", "-->\n"),
        new Sample.Frame("a.md", "<!--\n", "  ", "-->\n"),
        new Sample.Frame("a.erb", "<%#\n", "  ", "%>\n"),
        new Sample.Frame("a.liquid", "{% comment %}\n", "", "{% endcomment %}\n"),
        new Sample.Frame("a.haml", "-#\n", "   ", ""),
        new Sample.Frame("a.slim", "/\n", "  ", ""),
        new Sample.Frame("a.coffee", "", "# ", ""),
        new Sample.Frame("a.coffee", "###\n", "", "###\n"),
        new Sample.Frame("a.sass", "", "// ", ""),
        new Sample.Frame("a.scss", "/*\n", "", "*/\n"),
        new Sample.Frame("A.java", "/**\n", " * ", " */\n"),
        new Sample.Frame("a.sql", "", "-- ", ""),
        new Sample.Frame("a.PY", "", "#", ""));
  }

  @ParameterizedTest
  @MethodSource("frames")
  void eachSyntaxHoldsEachFormat(Sample.Frame frame) {
    for (String block : BLOCKS) {
      String inside = block.lines().map(frame::wrap).collect(Collectors.joining("\n", "", "\n"));
      Document page = LOADERS.read(frame.file(), frame.above() + inside + frame.below() + "Body\n");

      assertThat(page.loader()).contains("comment");
      assertThat(page.result()).isEqualTo(READ);
      assertThat(page.frontMatter().position("crew"))
          .contains(new Position(frame.above().isEmpty() ? 2 : 3, frame.margin().length() + 1));
    }
  }

  @Test
  void aCallerCanNameTheSyntaxOfAString() {
    assertThat(LOADERS.read("% ---\n% a: 1\n% ---\nBody", CommentSyntax.linePrefix("%")).content())
        .isEqualTo("Body");
    assertThat(LOADERS.read("//-\n  ---\n  a: 1\n  ---\n", CommentSyntax.indented("//-")).format())
        .contains("yaml");
  }

  @Test
  void aSyntaxCanBeAddedForAnExtension() {
    String text = "(*\n+++\na = 1\n+++\n*)\nBody\n";
    LoaderRegistry loaders =
        Fixtures.builder().commentSyntax("ml", CommentSyntax.delimited("(*", "*)")).build();

    assertThat(LOADERS.read("a.ml", text).loader()).isEmpty();
    assertThat(loaders.read("a.ml", text).frontMatter()).isEqualTo(Map.of("a", 1L));
  }

  @Test
  void aBannerIsAnOrdinaryComment() {
    assertThat(LOADERS.read("a.py", "# ---\n# Helpers\n# ---\n").loader()).isEmpty();
  }

  @Test
  void anEditKeepsMarkersThatShareALineWithTheFences() {
    Document page = LOADERS.read("a.html", "<!-- ---\na: 1\n--- -->\nBody\n");

    assertThat(page.with("b", 2).text()).isEqualTo("<!-- ---\na: 1\nb: 2\n--- -->\nBody\n");
    assertThat(page.convertTo("toml", WriteStyle.BLOCK).text())
        .isEqualTo("<!-- +++\na = 1\n+++ -->\nBody\n");
  }

  @Test
  void aValueCannotEndTheComment() {
    Document page = LOADERS.read("a.html", "<!--\n---\na: 1\n---\n-->\nBody\n");

    assertThat(failure(() -> page.with("a", "--> <script>")).hint()).contains("ends the comment");
  }

  @Test
  void sourceCodeGetsItsFirstBlockInAComment() {
    assertThat(LOADERS.read("a.py", "x = 1\n").with("a", 1).text())
        .isEqualTo("# ---\n# a: 1\n# ---\nx = 1\n");
    assertThat(LOADERS.read("a.css", "p {}\r\n").with("a", 1).text())
        .isEqualTo("/*\r\n---\r\na: 1\r\n---\r\n*/\r\np {}\r\n");
    assertThat(LOADERS.read("a.haml", "%p\n").with("a", 1).text())
        .isEqualTo("-#\n  ---\n  a: 1\n  ---\n%p\n");
  }
}
