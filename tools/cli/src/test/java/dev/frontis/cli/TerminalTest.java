package dev.frontis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.cli.terminal.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TerminalTest {
  private static final Diagnostic BAD = Diagnostic.error("bad").in("a.md");

  private static String err(boolean tty, Map<String, String> env, Consumer<Terminal> action) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    action.accept(
        new Terminal(
            InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, env, tty));
    return err.toString(UTF_8);
  }

  private static String shown(Diagnostic problem) {
    return err(false, Map.of(), terminal -> terminal.report(problem));
  }

  @Test
  void showsPlaceLineCaretTraceAndHint() {
    Diagnostic problem =
        BAD.at(2, 4).withExcerptFrom("---\na: [\n").via("included from b.md:3").withHint("fix it");
    assertThat(shown(problem))
        .isEqualTo(
            """
            a.md:2:4: error: bad
              2 | a: [
                |    ^
              included from b.md:3
              hint: fix it
            """);
  }

  @Test
  void caretAllowsForTabsWideAndEscapedCharacters() {
    assertThat(shown(BAD.at(1, 4).withExcerptFrom("\t茶\033x")))
        .endsWith("  1 |     茶\\u001bx\n    | " + " ".repeat(4 + 2 + 6) + "^\n");
  }

  @Test
  void longLineIsCutAroundTheCaret() {
    String text = shown(BAD.at(1, 5001).withExcerptFrom("a".repeat(5000) + "!" + "b".repeat(5000)));
    var lines = text.lines().toList();
    assertThat(text).hasSizeLessThan(400);
    assertThat(lines.get(2).indexOf('^')).isEqualTo(lines.get(1).indexOf('!'));
  }

  @Property(seed = "1", tries = 200)
  void usersTextNeitherSteersTheTerminalNorStartsALine(
      @ForAll String any, @ForAll @IntRange(max = 40) int column) {
    String text = any + "\033[2J\r\n::error::" + any;
    Diagnostic problem = Diagnostic.error(text).in(text).at(1, column);
    String printed = shown(problem.withExcerptFrom(text).via(text).withHint(text));
    assertThat(printed.chars().filter(c -> c != '\n')).noneMatch(Character::isISOControl);
    assertThat(printed.lines().skip(1)).allMatch(line -> line.startsWith("  "));
  }

  @Test
  void colourOnlyOnATerminalAndNeverWithNoColor() {
    assertThat(err(true, Map.of(), t -> t.report(BAD))).contains("\033[1;31merror:");
    assertThat(err(true, Map.of("NO_COLOR", "1"), t -> t.report(BAD))).doesNotContain("\033");
    assertThat(err(true, Map.of("TERM", "dumb"), t -> t.report(BAD))).doesNotContain("\033");
  }

  @Test
  void statusIsReplacedOnATerminalAndAbsentElsewhere() {
    Consumer<Terminal> work =
        terminal -> {
          terminal.status("1/2");
          terminal.note("done");
        };
    assertThat(err(true, Map.of(), work)).isEqualTo("\r\033[K1/2\r\033[Kdone\n");
    assertThat(err(false, Map.of(), work)).isEqualTo("done\n");
  }

  @Test
  void whatAPluginThrewOnManyPagesIsTracedOnceAndOnlyWhenVerbose() {
    Diagnostic problem = BAD.withCause(new IllegalStateException("boom"));
    List<Diagnostic> problems = List.of(problem.at(1, 1), problem.in("b.md").via("c.md"));
    Consumer<Terminal> fail = t -> Failures.report(new DiagnosticException(problems), t);
    Consumer<Terminal> verbose = t -> t.setVerbosity(false, true);
    assertThat(err(false, Map.of(), fail)).doesNotContain("boom");
    assertThat(err(false, Map.of(), verbose.andThen(fail)))
        .containsOnlyOnce("IllegalStateException: boom\n  at dev.frontis.cli.TerminalTest")
        .doesNotContain("DiagnosticException");
  }

  @Test
  void stackTraceAppearsOnlyWhenVerbose() {
    Consumer<Terminal> fail = t -> Failures.report(new NoSuchFileException("a.md"), t);
    Consumer<Terminal> verbose = t -> t.setVerbosity(false, true);
    assertThat(err(false, Map.of(), fail)).isEqualTo("a.md: error: no such file or folder\n");
    assertThat(err(false, Map.of(), verbose.andThen(fail))).contains("  at dev.frontis.cli");
  }
}
