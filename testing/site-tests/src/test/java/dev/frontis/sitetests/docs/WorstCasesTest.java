package dev.frontis.sitetests.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.markdown.BlockSyntax;
import dev.frontis.api.markdown.InlineSyntax;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.ExtensionProvider;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.plugins.docs.DocsPlugin;
import dev.frontis.testkit.BuiltSite;
import dev.frontis.testkit.SiteHarness;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No text makes a syntax take more than linear time, or a small page a huge one. */
class WorstCasesTest {
  private static final int LENGTH = 4000;
  private static final int STEPS_PER_CHARACTER = 60;

  private static final List<String> OPENINGS =
      List.of("", "a", " a", "note", "note[", "note{", " note |", "div", " \"", "a]: ", "!--");
  private static final List<String> FILLERS =
      List.of(
          "",
          "a",
          " ",
          "a ",
          "\"",
          "]{",
          "1,",
          ":",
          "\\",
          "-->",
          " markdown",
          "title=\"",
          "|",
          "^");

  /** Counts how often a pattern looks at a text. */
  private static final class Counted implements CharSequence {
    private final String text;
    private long steps;

    Counted(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (++steps > (long) STEPS_PER_CHARACTER * text.length()) {
        throw new AssertionError("too many steps for " + text.substring(0, 40));
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }

  /** Gets the syntaxes that the docs plugin gives a site, so that a new one is tried too. */
  public static final class Collector implements ExtensionProvider {
    static final List<SiteExtension> SYNTAXES = new CopyOnWriteArrayList<>();

    @Override
    public String name() {
      return "collector";
    }

    @Override
    public List<SiteExtension> extensions(Context context) {
      SYNTAXES.addAll(new DocsPlugin().extensions(context));
      return List.of();
    }
  }

  @ParameterizedTest
  @CsvSource({"docs: true, a.txt", "pymdownx: true, a.txt", "docs: true, .obsidian/app.json"})
  void everyPatternTakesLinearSteps(String settings, String file) {
    Collector.SYNTAXES.clear();
    SiteHarness.with(Collector.class)
        .config("markdown: {" + settings + "}")
        .file(file, "{}")
        .page("a.md", "")
        .build();
    long steps = 0;
    for (SiteExtension extension : Collector.SYNTAXES) {
      if (extension instanceof InlineSyntax syntax) {
        steps += steps(syntax.pattern(), syntax.markers(), false);
      }
      if (extension instanceof BlockSyntax syntax) {
        steps += steps(syntax.pattern(), syntax.markers(), true);
      }
    }
    assertThat(steps).isGreaterThan(1_000_000);
  }

  @Test
  void soDoesThatOfEveryExtensionThatCanBeListed() {
    everyPatternTakesLinearSteps(Pages.ALL_LISTED, "a.txt");
  }

  /** Tries a pattern as a reader does, on each marker repeated and on each with a long tail. */
  private static long steps(String regex, List<String> markers, boolean block) {
    Pattern pattern = Pattern.compile(regex);
    long steps = 0;
    for (String marker : markers) {
      for (String filler : FILLERS) {
        List<String> texts =
            new ArrayList<>(List.of(filled(marker + filler), filled(filler + marker)));
        for (String opening : block ? OPENINGS : List.of("")) {
          texts.add(marker + opening + filled(filler.isEmpty() ? marker : filler) + "\u2028!");
        }
        for (String text : texts) {
          Counted counted = new Counted(text);
          Matcher matcher = pattern.matcher(counted).useTransparentBounds(true);
          int at = block ? -1 : text.indexOf(marker);
          if (block) {
            matcher.matches();
          }
          while (at >= 0) {
            boolean found = !isEscaped(text, at) && matcher.region(at, text.length()).lookingAt();
            at = text.indexOf(marker, found ? matcher.end() : at + 1);
          }
          steps += counted.steps;
        }
      }
    }
    return steps;
  }

  private static boolean isEscaped(String text, int at) {
    int start = at;
    while (start > 0 && text.charAt(start - 1) == '\\') {
      start--;
    }
    return (at - start) % 2 == 1;
  }

  private static String filled(String piece) {
    return piece.repeat(LENGTH / piece.length());
  }

  private static SiteHarness site(String reader, List<String> pages) {
    SiteHarness harness =
        Pages.site(Pages.MKDOCS + ", " + reader, "")
            .file("_s/long.txt", "some words on a line\n".repeat(10_000))
            .file("_s/escaped.txt", ";--8<-- \"_s/escaped.txt\"\n".repeat(2))
            .file("_s/30.txt", "");
    for (int i = 0; i < 30; i++) {
      harness = harness.file("_s/" + i + ".txt", ("--8<-- \"_s/" + (i + 1) + ".txt\"\n").repeat(2));
    }
    for (int i = 0; i < pages.size(); i++) {
      harness = harness.page(i + ".md", pages.get(i) + "\n\nend");
    }
    return harness;
  }

  @Test
  void aLongLineOfHtmlIsNotCopiedForEachOfItsBlocks() {
    String line = "<!-- a -->".repeat(100_000);
    assertThat(site("dialect: kramdown", List.of(line)).build().text("0/index.html"))
        .hasSizeGreaterThan(line.length());
  }

  @Test
  void flexmarkRefusesWhatItWouldTakeLongOver() {
    List<String> pages =
        List.of(
            "\\(".repeat(100_000), "!!! note\n    a\n".repeat(5000), "<small>\n".repeat(25_000));
    assertThat(site("engine: flexmark", pages).attempt().problems())
        .extracting(Diagnostic::toString)
        .satisfiesExactly(
            it -> assertThat(it).startsWith("0.md:3:").contains("too much for flexmark"),
            it -> assertThat(it).startsWith("1.md:8003:").contains("too much for flexmark"),
            it -> assertThat(it).startsWith("2.md:3:").contains("too much for flexmark"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dialect: gfm", "dialect: kramdown"})
  void theSyntaxesOfAVaultTakeLinearTime(String reader) {
    List<String> pieces =
        List.of(
            "%%a%% ", "`%%", "[[", "![[", "[[n#h]] ", "](a(", "^a ", "a ^a\n\n", "> [!a]- t\n\n");
    SiteHarness harness =
        Pages.site(Pages.DOCS + ", " + reader, "")
            .file(".obsidian/app.json", "{}")
            .page("n.md", "# h");
    for (int i = 0; i < pieces.size(); i++) {
      harness = harness.page(i + ".md", "x " + pieces.get(i).repeat(20_000) + "\n\nend");
    }
    BuiltSite site = harness.attempt();
    // kramdown has a limit of its own for brackets.
    assertThat(site.problems())
        .filteredOn(Diagnostic::isError)
        .allMatch(
            it -> reader.contains("kramdown") && it.message().matches(".*(never closed|nested).*"));
  }

  /** The sizes are such that quadratic time would hang the build. */
  @ParameterizedTest
  @ValueSource(strings = {"dialect: gfm", "dialect: kramdown", "engine: flexmark"})
  void manyOfAKindAreBuilt(String reader) {
    List<String> pages =
        List.of(
            "x " + "{++".repeat(100_000),
            "x" + " ==a".repeat(100_000),
            "x" + " ==a==".repeat(10_000),
            "$ {{1}} " + "~".repeat(200_000),
            IntStream.range(0, 5000)
                .mapToObj(i -> "*[A" + i + "]: m\n\nA" + i + " and some more words\n\n")
                .collect(Collectors.joining()),
            "--8<-- \"_s/long.txt:" + "5:5,".repeat(3000) + "5:5\"",
            "```\n--8<-- \"_s/long.txt:5:5\"\n```\n\n".repeat(3000),
            "--8<-- \"_s/escaped.txt\"",
            "----8<----\n\na b\n\n".repeat(5000),
            ":material-teaa:\n\n".repeat(5000));
    BuiltSite site = site(reader, pages).build();
    for (int i = 0; i < pages.size(); i++) {
      assertThat(site.text(i + "/index.html").contains("<p>end</p>")).as("page " + i).isTrue();
    }
    assertThat(site.problems()).hasSize(10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dialect: gfm", "dialect: kramdown", "engine: flexmark"})
  void whatWouldGrowWithoutEndIsRefusedAtItsFile(String reader) {
    String all = "--8<-- \"_s/long.txt\"\n";
    Map<String, String> messages =
        Map.of(
            ":::note\n".repeat(20_000),
            "nested",
            "/// note\n".repeat(20_000),
            "nested",
            "<div markdown>\n".repeat(5000) + "</div>\n".repeat(5000),
            "nested",
            "<div markdown>".repeat(5000),
            "nested",
            "--8<-- \"_s/0.txt\"",
            "2 million",
            "--8<-- \"_s/long.txt:" + "1:,".repeat(3000) + "1:\"",
            "2 million",
            ("```\n" + all + "```\n\n").repeat(3000),
            "2 million",
            "```\n" + " ".repeat(100_000) + all + "```",
            "2 million",
            "*[a]: " + "b".repeat(10_000) + "\n\n" + "a ".repeat(10_000),
            "million");
    List<String> pages = List.copyOf(messages.keySet());
    List<Diagnostic> problems = site(reader, pages).attempt().problems();
    for (int i = 0; i < pages.size(); i++) {
      String file = i + ".md";
      assertThat(problems)
          .filteredOn(problem -> problem.isError() && problem.file().equals(file))
          .extracting(Diagnostic::message)
          .as(pages.get(i).substring(0, 16))
          .singleElement()
          .asString()
          .contains(messages.get(pages.get(i)));
    }
  }
}
