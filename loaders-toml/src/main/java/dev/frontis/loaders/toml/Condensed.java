package dev.frontis.loaders.toml;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Position;
import dev.frontis.api.Source;
import dev.frontis.api.internal.Lines;
import java.util.ArrayList;
import java.util.List;

/**
 * TOML without its blank lines and comment lines, on a run of which tomlj spends cubic time: five
 * seconds for 800. It is also measured here, as tomlj takes a kilobyte of memory for each value.
 */
final class Condensed {
  private static final int MOST_VALUES = 100_000;

  private final Source source;
  private final StringBuilder text = new StringBuilder();

  /** The line of the source, from 1, of each line that was kept. */
  private final List<Integer> lines = new ArrayList<>();

  private int values;

  Condensed(Source source) {
    this.source = source;
    String all = source.text();
    int line = 1;
    for (int at = 0; at < all.length(); ) {
      int first = Lines.skipBlanks(all, at);
      boolean idle = "#\n".indexOf(Lines.charAt(all, first)) >= 0;
      int end = Lines.next(all, idle ? first : lineEnd(first));
      if (idle && isPrintable(all, first, end)) {
        line++;
      } else {
        text.append(all, at, end);
        for (int start = at; start < end; start = Lines.next(all, start)) {
          lines.add(line++);
        }
        if (idle) {
          // The comment is an error, so nothing after it matters.
          break;
        }
      }
      at = end;
    }
  }

  /** Returns the end of a line that starts outside a string, and of any string that opens on it. */
  private int lineEnd(int start) {
    String all = source.text();
    int at = start;
    while (true) {
      at = TomlOutline.find(all, at, ",[{#\n");
      if (++values > MOST_VALUES) {
        throw new DiagnosticException(
            source
                .error(at, "the TOML holds more than the limit of 100,000 values")
                .withHint("split it, or use JSON or YAML"));
      }
      if ("#\n".indexOf(Lines.charAt(all, at)) >= 0) {
        return at;
      }
      at++;
    }
  }

  private static boolean isPrintable(String text, int start, int end) {
    return text.substring(start, end)
        .codePoints()
        .allMatch(
            c ->
                c == '\t'
                    || c == '\n'
                    || (c >= ' ' && c != 0x7F && Character.getType(c) != Character.SURROGATE));
  }

  String text() {
    return text.toString();
  }

  /** Returns the place in the file of a line and a column of the condensed text. */
  Position position(int line, int column) {
    int last = lines.isEmpty() ? 0 : lines.get(lines.size() - 1);
    return source.position(line <= lines.size() ? lines.get(line - 1) : last + 1, column);
  }
}
