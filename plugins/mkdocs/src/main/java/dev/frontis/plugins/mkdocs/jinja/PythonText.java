package dev.frontis.plugins.mkdocs.jinja;

import java.math.BigDecimal;
import java.util.Locale;

/** Text as Python writes and reads it. */
public final class PythonText {
  private PythonText() {}

  /** Returns what the inside of a string literal stands for. Unknown escapes stay. */
  public static String unescape(String written) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < written.length(); i++) {
      char c = written.charAt(i);
      if (c != '\\' || i + 1 == written.length()) {
        out.append(c);
        continue;
      }
      char next = written.charAt(++i);
      int simple = "ntrbf0\\'\"".indexOf(next);
      int digits = next == 'x' ? 2 : next == 'u' ? 4 : next == 'U' ? 8 : 0;
      String hex = written.substring(i + 1, Math.min(written.length(), i + 1 + digits));
      if (simple >= 0) {
        out.append("\n\t\r\b\f\0\\'\"".charAt(simple));
      } else if (digits > 0
          && hex.matches("\\p{XDigit}{" + digits + "}")
          && Long.parseLong(hex, 16) <= Character.MAX_CODE_POINT) {
        out.appendCodePoint(Integer.parseInt(hex, 16));
        i += digits;
      } else if (next != '\n') {
        out.append(c).append(next);
      }
    }
    return out.toString();
  }

  static String quote(String text) {
    String quote = text.contains("'") && !text.contains("\"") ? "\"" : "'";
    return quote
        + text.replace("\\", "\\\\")
            .replace(quote, "\\" + quote)
            .replace("\n", "\\n")
            .replace("\r", "\\r")
            .replace("\t", "\\t")
        + quote;
  }

  static String of(double number) {
    if (Double.isNaN(number) || Double.isInfinite(number)) {
      return Double.isNaN(number) ? "nan" : number > 0 ? "inf" : "-inf";
    }
    if (number == 0) {
      return Double.toString(number);
    }
    BigDecimal exact = BigDecimal.valueOf(number).stripTrailingZeros();
    int exponent = exact.precision() - exact.scale() - 1;
    if (exponent < -4 || exponent >= 16) {
      return exact.movePointLeft(exponent).toPlainString()
          + String.format(Locale.ROOT, "e%+03d", exponent);
    }
    return exact.toPlainString() + (exact.scale() > 0 ? "" : ".0");
  }
}
