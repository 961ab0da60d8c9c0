package dev.frontis.cli.matter;

import dev.frontis.api.Values;
import dev.frontis.api.WriteStyle;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Values as the text of one field. */
final class Cells {
  /** What starts a formula in a spreadsheet, in ASCII and at full width. */
  private static final String FORMULA = "=+-@\uFF1D\uFF0B\uFF0D\uFF20";

  private Cells() {}

  /** Returns a scalar bare, null as nothing, and a list or a map as JSON. */
  static String text(@Nullable Object value) {
    if (value instanceof Map || value instanceof List) {
      return Values.toJson(value, WriteStyle.INLINE);
    }
    return value == null ? "" : Values.text(value);
  }

  /** Returns a CSV field. An apostrophe keeps a spreadsheet from running text as a formula. */
  static String csv(@Nullable Object value) {
    String text = text(value);
    String start = text.stripLeading();
    boolean formula = !start.isEmpty() && FORMULA.indexOf(start.charAt(0)) >= 0;
    boolean number = value instanceof Number && !(value instanceof Double);
    if ((formula && !number) || text.startsWith("\t") || text.startsWith("\r")) {
      text = "'" + text;
    }
    boolean quoted = text.chars().anyMatch(c -> ",;\"\t\r\n".indexOf(c) >= 0);
    return quoted ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }
}
