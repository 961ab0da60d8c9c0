package dev.frontis.markdown.internal.extend;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;

/**
 * Marks elements in the HTML of a conversion, so that hooks can run on it afterwards. The marked
 * HTML depends on no hook, and so it can be cached however the hooks behave.
 *
 * <p>A mark opens with NUL, which no text holds once it is read. The mark after an element gives
 * its kind, its line, and for code its info string, language and text.
 */
public final class Marks {
  public static final char LINK = 'a';
  public static final char IMAGE = 'i';
  public static final char HEADING = 'h';
  public static final char CODE = 'c';

  /** Is never written: it says that a hook reads the words after a fence's language. */
  public static final char INFO = 'w';

  /** Stands before an element. */
  public static final String OPEN = "\0(";

  /**
   * Opens what a writer fills in later. The empty fields of marked code are one NUL short of it.
   */
  public static final String LATER = "\0\0\0\0\0";

  /** A marked element, whose inner elements are done. Only code has the last three values. */
  public record Marked(
      char kind, int line, String html, String info, String language, String code) {}

  private Marks() {}

  /** Returns what stands after an element. */
  public static String close(char kind, int line) {
    return "\0" + kind + line + "\0";
  }

  /** Returns what stands after a block of code. */
  public static String closeCode(int line, String info, String language, String code) {
    return close(CODE, line) + info + '\0' + language + '\0' + code + '\0';
  }

  /** Returns text that cannot be taken for a mark. */
  public static String clean(String text) {
    return text.replace('\0', '\uFFFD');
  }

  /** Returns the HTML without marks, with each element replaced by what the hooks make of it. */
  public static String resolve(String html, Function<Marked, String> hooks) {
    int at = html.indexOf(0);
    if (at < 0) {
      return html;
    }
    StringBuilder out = new StringBuilder(html.length());
    Deque<Integer> starts = new ArrayDeque<>();
    int done = 0;
    for (; at >= 0; at = html.indexOf(0, done)) {
      // Appending a substring is two block copies, where appending a range is a loop.
      String before = html.substring(done, at);
      out.append(before);
      char kind = html.charAt(at + 1);
      done = at + 2;
      if (kind == '(') {
        starts.push(out.length());
        continue;
      }
      String[] fields = {"", "", "", ""};
      for (int i = 0; i < (kind == CODE ? 4 : 1); i++) {
        int end = html.indexOf(0, done);
        fields[i] = html.substring(done, end);
        done = end + 1;
      }
      int start = starts.pop();
      String element = out.substring(start);
      out.setLength(start);
      int line = Integer.parseInt(fields[0]);
      out.append(hooks.apply(new Marked(kind, line, element, fields[1], fields[2], fields[3])));
    }
    return out.append(html, done, html.length()).toString();
  }
}
