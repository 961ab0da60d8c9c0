package dev.frontis.markdown.internal.flexmark;

import dev.frontis.markdown.internal.extend.Marks;
import java.util.ArrayList;
import java.util.List;

/**
 * Holds HTML that must reach the page as it is. flexmark's writer trims lines and drops blank ones,
 * so it is given a number between two characters that Unicode sets aside for such use.
 */
final class Kept {
  private static final char START = '\uFDD0';
  private static final char END = '\uFDD1';

  private record Entry(String html, boolean joinsBefore, boolean joinsAfter) {}

  private final List<Entry> entries = new ArrayList<>();

  /** Returns text that holds nothing like a stand-in or a mark. */
  static String clean(String text) {
    return Marks.clean(text).replace(START, '\uFFFD');
  }

  /** Returns the stand-in for some HTML. */
  String add(String html) {
    return add(html, /* joinsBefore= */ false, /* joinsAfter= */ false);
  }

  /** As {@link #add(String)}, and drops a line end that flexmark puts before or after it. */
  String add(String html, boolean joinsBefore, boolean joinsAfter) {
    entries.add(new Entry(html, joinsBefore, joinsAfter));
    return START + String.valueOf(entries.size() - 1) + END;
  }

  /** Returns flexmark's output with the HTML in place of its stand-ins. */
  String restore(String output) {
    StringBuilder out = new StringBuilder(output.length() * 2);
    int done = 0;
    for (int at = output.indexOf(START); at >= 0; at = output.indexOf(START, done)) {
      int end = at + 1;
      while (end < output.length() && Character.isDigit(output.charAt(end))) {
        end++;
      }
      // A numeric reference in the text can spell the first character.
      int number =
          end > at + 1 && end < at + 10 && output.startsWith(String.valueOf(END), end)
              ? Integer.parseInt(output, at + 1, end, 10)
              : entries.size();
      if (number >= entries.size()) {
        out.append(output, done, end);
        done = end;
        continue;
      }
      Entry entry = entries.get(number);
      boolean trims = entry.joinsBefore && at > done && output.charAt(at - 1) == '\n';
      out.append(output, done, trims ? at - 1 : at).append(entry.html);
      done = end + (entry.joinsAfter && output.startsWith("\n", end + 1) ? 2 : 1);
    }
    return out.append(output, done, output.length()).toString();
  }
}
