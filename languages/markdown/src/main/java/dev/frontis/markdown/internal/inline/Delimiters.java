package dev.frontis.markdown.internal.inline;

import dev.frontis.markdown.internal.python.PythonRules;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The runs of {@code *}, {@code _} and {@code ~} that may yet pair up as emphasis. */
final class Delimiters {
  private static final int OPENS = 1;
  private static final int CLOSES = 2;

  /** One run, whose node shrinks as its characters are used. */
  private static final class Run {
    final Inline node;
    final char sign;
    final int position;
    final int length;
    final int roles;
    @Nullable Run previous;
    @Nullable Run next;

    Run(Inline node, char sign, int roles) {
      this.node = node;
      this.sign = sign;
      this.position = node.start;
      this.length = node.end - node.start;
      this.roles = roles;
    }

    boolean closes(Run opener) {
      if (opener.sign != sign || (opener.roles & OPENS) == 0) {
        return false;
      }
      if (sign == '~') {
        return opener.length == length;
      }
      boolean twoWay = (opener.roles & CLOSES) != 0 || (roles & OPENS) != 0;
      return !twoWay || (opener.length + length) % 3 != 0 || length % 3 == 0;
    }

    /** A lone star that no word follows is more likely a wildcard, as in "*.java". */
    boolean mayBeSpaced(char[] text) {
      return sign == '*'
          && node.end - node.start == length
          && (length > 1 || (node.end < text.length && Character.isLetter(text[node.end])));
    }

    /** Closers of one class pair with the same openers. */
    int closerClass() {
      return (sign == '*' ? 0 : sign == '_' ? 6 : 12) + (roles & OPENS) * 3 + length % 3;
    }
  }

  private @Nullable Run last;

  /**
   * Whether a run can open or close emphasis, as a value for {@link #add}; 0 if neither. Chinese,
   * Japanese and Korean put no space beside punctuation, so with {@code cjk} a character of theirs
   * on either side does as a space would.
   */
  static int roles(Content content, int start, int end, boolean cjk) {
    char[] text = content.text;
    int before = start > content.start ? Character.codePointBefore(text, start) : ' ';
    int after = end < content.end ? Character.codePointAt(text, end) : ' ';
    boolean spaceBefore = Chars.isWhitespace(before);
    boolean spaceAfter = Chars.isWhitespace(after);
    boolean markBefore = !spaceBefore && Chars.isPunctuation(before);
    boolean markAfter = !spaceAfter && Chars.isPunctuation(after);
    boolean wide = cjk && (markBefore || markAfter) && (isCjk(before) || isCjk(after));
    boolean left = !spaceAfter && (!markAfter || spaceBefore || markBefore || wide);
    boolean right = !spaceBefore && (!markBefore || spaceAfter || markAfter || wide);
    if (text[start] == '_') {
      return (left && (!right || markBefore) ? OPENS : 0)
          | (right && (!left || markAfter) ? CLOSES : 0);
    }
    if (text[start] == '~' && end - start > 2) {
      return 0;
    }
    return (left ? OPENS : 0) | (right ? CLOSES : 0);
  }

  /** As {@link #roles}, but punctuation beside a run makes no difference to Python-Markdown. */
  static int roles(Content content, int start, int end, PythonRules python) {
    char[] text = content.text;
    int before = start > content.start ? Character.codePointBefore(text, start) : ' ';
    int after = end < content.end ? Character.codePointAt(text, end) : ' ';
    boolean inWords = text[start] == '*' ? python.starsInWords : python.underscoresInWords;
    boolean opens = !Chars.isWhitespace(after) && (inWords || !Character.isLetterOrDigit(before));
    boolean closes = !Chars.isWhitespace(before) && (inWords || !Character.isLetterOrDigit(after));
    // Two stars close the two before them even after a space, as in "**Note: **this".
    boolean spaced = opens && python.spacedEmphasis && end - start == 2 && text[start] == '*';
    return (opens ? OPENS : 0) | (closes || spaced ? CLOSES : 0);
  }

  /** Hangul, kana, ideographs with their variation selectors, and wide punctuation and forms. */
  private static boolean isCjk(int c) {
    return c >= 0x1100
        && (c <= 0x11FF
            || (c >= 0x2E80 && c <= 0xA4CF)
            || (c >= 0xA960 && c <= 0xA97F)
            || (c >= 0xAC00 && c <= 0xD7FF)
            || (c >= 0xF900 && c <= 0xFAFF)
            || (c >= 0xFE00 && c <= 0xFE02)
            || (c >= 0xFE10 && c <= 0xFE19)
            || (c >= 0xFE30 && c <= 0xFE6F)
            || (c >= 0xFF00 && c <= 0xFFEF)
            || (c >= 0x1AFF0 && c <= 0x1B2FF)
            || (c >= 0x20000 && c <= 0x3FFFF)
            || (c >= 0xE0100 && c <= 0xE01EF));
  }

  void add(Inline node, char sign, int roles) {
    Run run = new Run(node, sign, roles);
    run.previous = last;
    if (last != null) {
      last.next = run;
    }
    last = run;
  }

  /**
   * As {@link #resolve}, and then pairs the runs of stars that are left over because a space stands
   * just inside one, as in {@code *Note: *this}.
   */
  @SuppressWarnings("ReferenceEquality")
  void resolveSpaced(int from, char[] text) {
    List<Run> runs = new ArrayList<>();
    for (Run run = last; run != null && run.position >= from; run = run.previous) {
      runs.add(run);
    }
    Object parent = runs.isEmpty() ? null : runs.get(0).node.getParent();
    resolve(from);
    Run opener = null;
    for (int i = runs.size() - 1; i >= 0; i--) {
      Run run = runs.get(i);
      if (run.node.getParent() != parent || !run.mayBeSpaced(text)) {
        continue;
      }
      if (opener == null || opener.length != run.length) {
        opener = run;
        continue;
      }
      // They have left the list, which pairing them must not change.
      opener.previous = null;
      run.next = null;
      boolean usedUp = false;
      while (!usedUp) {
        usedUp = pair(opener, run);
      }
      opener = null;
    }
  }

  /** Pairs the runs at or after an index, and forgets them. */
  void resolve(int from) {
    Run closer = null;
    Run below = last;
    while (below != null && below.position >= from) {
      closer = below;
      below = below.previous;
    }
    if (closer == null) {
      return;
    }
    // Where a search failed, the next one of its class stops; so the whole takes linear time.
    int[] floors = null;
    while (closer != null) {
      Run opener = null;
      if ((closer.roles & CLOSES) != 0) {
        opener =
            opener(closer, floors == null ? from : Math.max(from, floors[closer.closerClass()]));
        if (opener == null) {
          floors = floors == null ? new int[18] : floors;
          floors[closer.closerClass()] = closer.position;
        }
      }
      if (opener == null || pair(opener, closer)) {
        closer = closer.next;
      }
    }
    last = below;
    if (below != null) {
      below.next = null;
    }
  }

  private static @Nullable Run opener(Run closer, int floor) {
    for (Run run = closer.previous; run != null && run.position >= floor; run = run.previous) {
      if (closer.closes(run)) {
        return run;
      }
    }
    return null;
  }

  /** Wraps what lies between two runs, and says whether that used up the closer. */
  private static boolean pair(Run opener, Run closer) {
    Inline open = opener.node;
    Inline close = closer.node;
    int used = open.end - open.start >= 2 && close.end - close.start >= 2 ? 2 : 1;
    open.end -= used;
    close.start += used;
    Inline.Kind kind =
        closer.sign == '~'
            ? Inline.Kind.STRIKE
            : used == 2 ? Inline.Kind.STRONG : Inline.Kind.EMPHASIS;
    new Inline(kind, /* start= */ open.end, /* end= */ close.start).adopt(open, close);
    opener.next = closer;
    closer.previous = opener;
    if (open.start == open.end) {
      remove(opener);
    }
    if (close.start == close.end) {
      remove(closer);
      return true;
    }
    return false;
  }

  private static void remove(Run run) {
    run.node.unlink();
    if (run.previous != null) {
      run.previous.next = run.next;
    }
    if (run.next != null) {
      run.next.previous = run.previous;
    }
  }
}
