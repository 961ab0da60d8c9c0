package dev.frontis.markdown.internal.block;

import com.vladsch.flexmark.ast.OrderedList;
import dev.frontis.markdown.internal.inline.Chars;
import dev.frontis.markdown.internal.python.PythonRules;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A list that is numbered with letters, Roman numerals or "#", as pymdownx.fancylists allows. */
public final class FancyList extends OrderedList {
  private static final int LONGEST_MARKER = 20;
  private static final String NUMERALS = "ivxlcdm";
  private static final int[] VALUES = {1, 5, 10, 50, 100, 500, 1000};
  private static final String TYPES = "1aAiI";

  /** The number of an item, and the {@code type} that HTML gives to its list. */
  record Marker(char type, int number) {}

  private final char type;

  private FancyList(char type) {
    this.type = type;
  }

  static OrderedList of(char type, int start) {
    OrderedList list = new FancyList(type);
    list.setStartNumber(start);
    return list;
  }

  /** Returns the attributes of the list's tag, but for its start. */
  public String attributes(PythonRules rules) {
    String style =
        List.of("decimal", "lower-alpha", "upper-alpha", "lower-roman", "upper-roman")
            .get(TYPES.indexOf(type));
    return " type=\""
        + type
        + '"'
        + (rules.flag(PythonRules.FANCY_LISTS, "inject_class", false)
            ? " class=\"fancylists-" + style + '"'
            : "")
        + (rules.flag(PythonRules.FANCY_LISTS, "inject_style", false)
            ? " style=\"list-style-type: " + style + ";\""
            : "");
  }

  /** Returns the index of the stop or bracket after letters or a hash, or -1 if there is none. */
  static int markerEnd(char[] text, int start) {
    int at = text[start] == '#' ? start + 1 : start;
    while (text[start] != '#' && at < start + LONGEST_MARKER && Chars.isLetter(text[at])) {
      at++;
    }
    return at > start && (text[at] == '.' || text[at] == ')') && text[at + 1] == ' ' ? at : -1;
  }

  /**
   * Reads the marker that ends at {@code end}, or returns null if it numbers no item.
   *
   * @param open the type of the list that the item could go on with, or 0
   */
  static @Nullable Marker marker(char[] text, int start, int end, char open, PythonRules rules) {
    Object styles = rules.option(PythonRules.FANCY_LISTS, "additional_ordered_styles");
    String allowed = styles == null ? "alpha roman generic" : styles.toString();
    String written = new String(text, start, end - start);
    if (written.equals("#")) {
      return allowed.contains("generic") ? new Marker(open == 0 ? '1' : open, 1) : null;
    }
    String lower = written.toLowerCase(Locale.ROOT);
    boolean capital = !written.equals(lower);
    boolean single = written.length() == 1;
    // A capital with a stop and one space is somebody's initial.
    if (capital
        && (single
            ? text[end] == '.' && text[end + 2] != ' '
            : !written.equals(written.toUpperCase(Locale.ROOT)))) {
      return null;
    }
    char alpha = capital ? 'A' : 'a';
    char roman = capital ? 'I' : 'i';
    boolean isAlpha = single && allowed.contains("alpha");
    boolean isRoman =
        allowed.contains("roman")
            && lower.matches("m*(?:c[md]|d?c{0,9})(?:x[cl]|l?x{0,9})(?:i[xv]|v?i{0,9})");
    if (isRoman && (!isAlpha || open == roman || (open != alpha && lower.equals("i")))) {
      return new Marker(roman, value(lower));
    }
    return isAlpha ? new Marker(alpha, lower.charAt(0) - 'a' + 1) : null;
  }

  private static int value(String numeral) {
    int sum = 0;
    int following = 0;
    for (int at = numeral.length() - 1; at >= 0; at--) {
      int value = VALUES[NUMERALS.indexOf(numeral.charAt(at))];
      sum += value < following ? -value : value;
      following = value;
    }
    return sum;
  }
}
