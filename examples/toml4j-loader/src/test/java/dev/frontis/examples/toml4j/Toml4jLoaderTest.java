package dev.frontis.examples.toml4j;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Document;
import dev.frontis.api.FrontMatterLoader;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.testkit.LoaderContract;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Toml4jLoaderTest extends LoaderContract {
  @Override
  protected FrontMatterLoader loader() {
    return new Toml4jLoader();
  }

  @Override
  protected String sample() {
    return "+++\ntitle = \"Hello\"\ntags = [\"a\", \"b\"]\n+++\nText\n";
  }

  @Override
  protected Set<String> replaces() {
    return Set.of("toml");
  }

  private Document read(String line) {
    return LoaderRegistry.of(loader()).read("a.md", "+++\nfirst = 1\n" + line + "\n+++\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "date = 2024-01-02",
        "date = 2024-01-02T10:00:00",
        "at = 07:32:00",
        "a.b = 1",
        "'a b' = 1",
        "n = 0xFF",
        "n = inf",
        "mixed = [1, \"a\"]",
        "face = \"\\U0001F600\"",
        "path = \"C:\\\\new\"",
        "nothing ="
      })
  void refusesWhatToml4jCannotReadAtItsLine(String line) {
    assertEquals(3, assertThrows(DiagnosticException.class, () -> read(line)).diagnostic().line());
  }

  @Test
  void unquotesKeys() {
    assertEquals(
        List.of(Map.of("a b", 1L)), read("[[\"x y\"]]\n\"a b\" = 1").frontMatter().get("x y"));
  }

  @Test
  void warnsThatAnOffsetIsLost() {
    Document document = read("date = 2024-01-02T01:00:00+02:00");
    assertEquals(OffsetDateTime.parse("2024-01-01T23:00Z"), document.frontMatter().get("date"));
    assertEquals(3, document.warnings().get(0).line());
  }
}
