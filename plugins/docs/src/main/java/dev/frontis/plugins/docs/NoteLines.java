package dev.frontis.plugins.docs;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Follows a note's lines through its quotes and lists, to tell code from prose before the note is
 * converted. In doubt a line is prose, since a comment that is taken for code would be published.
 */
final class NoteLines {
  /** What a line is. */
  enum Kind {
    BLANK,
    CODE,
    /** Prose that starts a paragraph, or is a heading or a rule. */
    OPENING,
    /** Prose that goes on with a paragraph. */
    FOLLOWING
  }

  /**
   * A line's place in the note.
   *
   * @param start where its text starts, after the marks of quotes and lists
   * @param kept how many of the quotes and list items above it go on in it
   * @param depth how many it lies in
   * @param inItem whether all of those are list items, and there is at least one
   */
  record Line(Kind kind, int start, int kept, int depth, boolean inItem) {
    boolean isProse() {
      return kind == Kind.OPENING || kind == Kind.FOLLOWING;
    }
  }

  private static final int QUOTE = 0;
  private static final int DEEPEST = 64;
  private static final Pattern ITEM = Pattern.compile("(?:[-*+]|\\d{1,9}[.)])(?=[ \\t]|$)");

  /** Admonitions, tabs, footnotes and definitions indent their bodies without making code. */
  private static final Pattern INDENTS =
      Pattern.compile("!!!|\\?\\?\\?|===[+!]* +\"|\\[\\^[^\\]]{1,200}+]:|: ");

  private static final Pattern ALONE = Pattern.compile("#{1,6}(?:[ \\t]|$)|[-=*_]++\\s*+$");

  /** For each open quote, {@link #QUOTE}; for each list item, how far it indents its lines. */
  private final List<Integer> open = new ArrayList<>();

  private String fence = "";
  private boolean inParagraph;

  // The place in the line in hand. A tab may be used up by several items, column by column.
  private String text = "";
  private int at;
  private int column;
  private int used;

  /** Returns what the next line would be, and stays before it. */
  Line peek(String line) {
    NoteLines copy = new NoteLines();
    copy.open.addAll(open);
    copy.fence = fence;
    copy.inParagraph = inParagraph;
    return copy.next(line);
  }

  Line next(String line) {
    text = line;
    at = 0;
    column = 0;
    used = 0;
    int kept = follow();
    if (kept == open.size() && !fence.isEmpty()) {
      boolean closes =
          indent() < 4 && text.startsWith(fence, at) && text.substring(at + run()).isBlank();
      fence = closes ? "" : fence;
      return line(Kind.CODE, kept);
    }
    fence = "";
    if (inParagraph && kept < open.size() && at < text.length() && !opensBlock()) {
      return line(Kind.FOLLOWING, open.size());
    }
    inParagraph &= kept == open.size();
    open.subList(kept, open.size()).clear();
    while (open.size() < DEEPEST && indent() < 4 && enter()) {
      inParagraph = false;
    }
    return leaf(kept);
  }

  private Line leaf(int kept) {
    boolean follows = inParagraph;
    inParagraph = false;
    if (at == text.length()) {
      return line(Kind.BLANK, kept);
    }
    if (indent() >= 4 ? !follows : opensFence()) {
      fence = indent() >= 4 ? "" : text.substring(at, at + run());
      return line(Kind.CODE, kept);
    }
    if (indent() < 4 && open.size() < DEEPEST && starts(INDENTS)) {
      Line opening = line(Kind.OPENING, kept);
      open.add(indent() + 4);
      return opening;
    }
    inParagraph = !starts(ALONE);
    return line(follows && text.charAt(at) != '#' ? Kind.FOLLOWING : Kind.OPENING, kept);
  }

  private Line line(Kind kind, int kept) {
    return new Line(kind, at, kept, open.size(), !open.isEmpty() && !open.contains(QUOTE));
  }

  /** Passes the marks of the quotes and items that go on, and returns their number. */
  private int follow() {
    skipBlanks();
    for (int kept = 0; kept < open.size(); kept++) {
      int width = open.get(kept);
      if (width == QUOTE
          ? indent() >= 4 || !enterQuote()
          : indent() < width && at < text.length()) {
        return kept;
      }
      used += width;
    }
    return open.size();
  }

  private boolean enter() {
    if (enterQuote()) {
      return open.add(QUOTE);
    }
    Matcher item = ITEM.matcher(text).region(at, text.length());
    if (!item.lookingAt()) {
      return false;
    }
    column += item.end() - at;
    at = item.end();
    int afterMark = column;
    skipBlanks();
    int content = at == text.length() || column - afterMark > 4 ? afterMark + 1 : column;
    open.add(content - used);
    used = content;
    return true;
  }

  private boolean enterQuote() {
    if (!text.startsWith(">", at)) {
      return false;
    }
    at++;
    used = ++column;
    skipBlanks();
    used = Math.min(used + 1, column);
    return true;
  }

  private void skipBlanks() {
    for (; at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t'); at++) {
      column += text.charAt(at) == '\t' ? 4 - column % 4 : 1;
    }
  }

  private int indent() {
    return column - used;
  }

  private boolean opensBlock() {
    return indent() < 4
        && (text.charAt(at) == '>'
            || opensFence()
            || starts(ITEM)
            || starts(ALONE)
            || starts(INDENTS));
  }

  private boolean opensFence() {
    return text.startsWith("~~~", at)
        || (text.startsWith("```", at) && text.indexOf('`', at + run()) < 0);
  }

  private boolean starts(Pattern pattern) {
    return pattern.matcher(text).region(at, text.length()).lookingAt();
  }

  /** Returns how often the character in hand is repeated. */
  private int run() {
    int end = at;
    while (end < text.length() && text.charAt(end) == text.charAt(at)) {
      end++;
    }
    return end - at;
  }
}
