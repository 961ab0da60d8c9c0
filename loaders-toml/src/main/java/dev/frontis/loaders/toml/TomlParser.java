package dev.frontis.loaders.toml;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.Limits;
import dev.frontis.api.Position;
import dev.frontis.api.Source;
import dev.frontis.api.ValueList;
import dev.frontis.api.Values;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlEntry;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Turns what tomlj parses into the shared value types. */
final class TomlParser {
  /** tomlj keeps a parse tree of some hundred bytes a character, so its files must be smaller. */
  private static final int MAX_CHARS = Limits.BLOCK_CHARS;

  private final Source source;
  private final Condensed condensed;

  /** tomlj counts columns in code points. */
  private final int[] codePoints;

  private final List<Integer> lineStarts = new ArrayList<>(List.of(0));

  private TomlParser(Source source) {
    this.source = source;
    this.condensed = new Condensed(source);
    this.codePoints = condensed.text().codePoints().toArray();
    for (int i = 0; i < codePoints.length; i++) {
      if (codePoints[i] == '\n') {
        lineStarts.add(i + 1);
      }
    }
  }

  static FrontMatter parse(Source source) {
    if (source.text().length() > MAX_CHARS) {
      throw new DiagnosticException(
          source
              .error(0, "the TOML is longer than the limit of 1,048,576 characters")
              .withHint("split it, or use JSON or YAML"));
    }
    return new TomlParser(source).root();
  }

  private FrontMatter root() {
    TomlParseResult table = parseLines(lineStarts.size());
    if (table == null) {
      throw new DiagnosticException(explainCrash());
    }
    if (table.hasErrors()) {
      throw new DiagnosticException(explain(table.errors().get(0)));
    }
    return table(table, 0);
  }

  /** Parses the first lines. Returns null where tomlj crashes, as it can after a syntax error. */
  private @Nullable TomlParseResult parseLines(int count) {
    int end = count < lineStarts.size() ? lineStarts.get(count) : codePoints.length;
    try {
      return Toml.parse(
          new String(codePoints, 0, end),
          TomlParseOptions.sourceless().withMaxNestingDepth(Limits.DEPTH));
    } catch (RuntimeException crash) {
      return null;
    }
  }

  /** The error is on the line at which tomlj starts to crash, unless it reports an earlier one. */
  private Diagnostic explainCrash() {
    int sound = 0;
    int crashing = lineStarts.size();
    List<TomlParseError> errors = List.of();
    while (crashing - sound > 1) {
      int middle = (sound + crashing) >>> 1;
      TomlParseResult start = parseLines(middle);
      if (start == null) {
        crashing = middle;
      } else {
        sound = middle;
        errors = start.errors();
      }
    }
    if (!errors.isEmpty() && errors.get(0).position().line() <= sound) {
      return explain(errors.get(0));
    }
    return source.place(
        Diagnostic.error("this is not valid TOML").withHint("check its commas and brackets"),
        condensed.position(crashing, 1));
  }

  private FrontMatter table(TomlTable table, int depth) {
    FrontMatter.Builder map = FrontMatter.builder();
    for (String key : table.keySet()) {
      TomlEntry entry = Objects.requireNonNull(table.entry(List.of(key)));
      String written = written(entry);
      map.put(key, value(entry, written, depth), position(entry.position()), written);
    }
    return map.build();
  }

  private Object value(TomlEntry entry, @Nullable String written, int depth) {
    Object value = entry.value().get();
    if (depth + 1 >= Limits.DEPTH && (value instanceof TomlTable || value instanceof TomlArray)) {
      Position at = Objects.requireNonNullElse(position(entry.position()), source.position(0));
      throw new DiagnosticException(source.place(Limits.tooDeep(), at));
    }
    if (value instanceof TomlTable table) {
      return table(table, depth + 1);
    }
    if (value instanceof TomlArray array) {
      ValueList.Builder list = ValueList.builder();
      for (int i = 0; i < array.size(); i++) {
        TomlEntry item = array.entry(i);
        String text = written(item);
        list.add(value(item, text, depth + 1), position(item.position()), text);
      }
      return list.build();
    }
    if (value instanceof Double real && Double.isFinite(real) && written != null) {
      // A double has forgotten whether it was 1.1 or 1.10.
      return Objects.requireNonNullElse(Values.parseNumber(written.replace("_", "")), value);
    }
    return value;
  }

  private @Nullable String written(TomlEntry entry) {
    TomlPosition at = entry.value().position();
    Object value = entry.value().get();
    if (at == null || !(value instanceof Number || value instanceof Temporal)) {
      return null;
    }
    int start = lineStarts.get(at.line() - 1) + at.column() - 1;
    int end = start;
    while (end < codePoints.length && ",]}#\n".indexOf(codePoints[end]) < 0) {
      end++;
    }
    return new String(codePoints, start, end - start).strip();
  }

  private @Nullable Position position(@Nullable TomlPosition at) {
    return at == null ? null : condensed.position(at.line(), at.column());
  }

  private Diagnostic explain(TomlParseError error) {
    String said = Objects.toString(error.getMessage(), "this is not valid TOML");
    Position at = condensed.position(error.position().line(), error.position().column());
    if (said.startsWith("Nesting is too deep")) {
      return source.place(Limits.tooDeep(), at);
    }
    // tomlj counts from the top of the block.
    Matcher line = Pattern.compile("line (\\d+), column \\d+").matcher(said);
    String message =
        line.replaceAll(m -> "line " + condensed.position(Integer.parseInt(m.group(1)), 1).line());
    return source.place(
        Diagnostic.error("this is not valid TOML: " + message).withHint(hint(said)), at);
  }

  private static String hint(String said) {
    if (said.contains("defined")) {
      return "TOML allows each key and table once; remove one of them";
    }
    if (said.contains("escape")) {
      return "double the backslash, or use single quotes";
    }
    if (said.contains("expected . or =")) {
      return "write key = \"value\", and quote a key that holds spaces";
    }
    if (said.contains("end of line") || said.contains("end of input")) {
      return "give the key a value, and close its quotes and brackets";
    }
    return "if it is text, quote this value with straight quotes";
  }
}
