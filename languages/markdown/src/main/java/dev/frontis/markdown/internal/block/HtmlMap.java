package dev.frontis.markdown.internal.block;

import dev.frontis.markdown.internal.inline.Backticks;
import dev.frontis.markdown.internal.inline.Chars;
import dev.frontis.markdown.internal.inline.Tags;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Where the elements and comments of a text end, found in one pass that leaves out code. */
final class HtmlMap {
  /** Elements that hold no tags. */
  private static final Set<String> TEXT_ONLY = Set.of("script", "style", "textarea");

  /** Elements that hold tags, but never Markdown. */
  private static final Set<String> VERBATIM = Set.of("pre", "svg", "math");

  private record Range(int start, int end) {}

  private final char[] text;
  private final int length;
  private final Tags tags = new Tags();
  private final Map<String, Deque<Integer>> open = new HashMap<>();
  private final Map<Integer, Integer> ends = new HashMap<>();
  private final Deque<Range> outermost = new ArrayDeque<>();
  private final BitSet seen = new BitSet();
  private final BitSet verbatim = new BitSet();

  /** A closer that was sought in vain is not sought again, or many openers would be quadratic. */
  private final Set<String> missing = new HashSet<>();

  /** Maps the text from an index on. */
  HtmlMap(char[] text, int from) {
    this.text = text;
    this.length = text.length;
    for (int at = from; at < length; ) {
      int afterFence = afterFence(at);
      at = afterFence > 0 ? afterFence : afterLine(at);
    }
    for (Range range : outermost) {
      verbatim.set(range.start, range.end);
    }
  }

  /** Whether the angle bracket at an index was looked at, and not passed over as code. */
  boolean saw(int index) {
    return seen.get(index);
  }

  /** The index after the element or comment that opens at an index, or -1 if it never closes. */
  int end(int start) {
    return ends.getOrDefault(start, -1);
  }

  /** Whether an index lies in a script, a drawing, a comment of several lines or the like. */
  boolean isVerbatim(int index) {
    return verbatim.get(index);
  }

  boolean hasVerbatim(int start, int end) {
    return !verbatim.get(start, end).isEmpty();
  }

  /** The name of the start or end tag at an index, in small letters; empty if there is none. */
  static String name(char[] text, int tag, int end) {
    int start = tag + (tag + 1 < end && text[tag + 1] == '/' ? 2 : 1);
    int after = Tags.nameEnd(text, start, end);
    boolean whole = after < end && (text[after] <= ' ' || text[after] == '>' || text[after] == '/');
    return whole ? new String(text, start, after - start).toLowerCase(Locale.ROOT) : "";
  }

  private int afterFence(int line) {
    int first = Chars.skipBlanks(text, line, length);
    char sign = first < length ? text[first] : ' ';
    if (sign != '`' && sign != '~') {
      return -1;
    }
    int after = Chars.skipRun(text, first, length, sign);
    int end = Lines.end(text, after);
    if (after - first < 3
        || missing.contains(String.valueOf(sign))
        || !FenceParser.isInfo(text, after, end, true)) {
      return -1;
    }
    for (int at = end + 1; at < length; at = Lines.end(text, at) + 1) {
      int start = Chars.skipBlanks(text, at, length);
      int run = Chars.skipRun(text, start, length, sign);
      if (run - start >= after - first && text[Chars.skipBlanks(text, run, length)] == '\n') {
        return Lines.end(text, run) + 1;
      }
    }
    missing.add(String.valueOf(sign));
    return -1;
  }

  /** Notes the tags of a line, and returns where the next line starts that no tag has reached. */
  private int afterLine(int start) {
    int end = Lines.end(text, start);
    Backticks backticks = new Backticks();
    for (int at = start; at < end; ) {
      if (text[at] == '`') {
        at = backticks.after(text, at, end);
      } else if (text[at] == '<') {
        at = afterTag(at, end);
        if (at > end) {
          end = Lines.end(text, at);
          backticks = new Backticks();
        }
      } else {
        at++;
      }
    }
    return end + 1;
  }

  private int afterTag(int start, int lineEnd) {
    seen.set(start);
    if (Chars.startsWith(text, start, length, "<!--")) {
      int end = tags.end(text, start, length);
      return end < 0 ? start + 1 : closed(start, end, end > lineEnd);
    }
    String name = name(text, start, length);
    int after = name.isEmpty() ? -1 : Tags.sloppyElementEnd(text, start, length);
    if (after < 0) {
      return start + 1;
    }
    Deque<Integer> starts = open.get(name);
    if (text[start + 1] == '/') {
      return starts == null || starts.isEmpty()
          ? after
          : closed(starts.pop(), after, VERBATIM.contains(name));
    }
    if (name.equals("hr") || text[after - 2] == '/') {
      return closed(start, after, false);
    }
    if (TEXT_ONLY.contains(name) && !missing.contains(name)) {
      int end = Chars.after(text, after, length, "</" + name + ">");
      if (end > 0) {
        return closed(start, end, true);
      }
      missing.add(name);
    }
    if (starts == null) {
      starts = new ArrayDeque<>();
      open.put(name, starts);
    }
    starts.push(start);
    return after;
  }

  private int closed(int start, int end, boolean isVerbatim) {
    ends.put(start, end);
    if (isVerbatim) {
      int from = start;
      while (!outermost.isEmpty() && outermost.getFirst().end > start) {
        from = Math.min(from, outermost.pop().start);
      }
      outermost.push(new Range(from, end));
    }
    return end;
  }
}
