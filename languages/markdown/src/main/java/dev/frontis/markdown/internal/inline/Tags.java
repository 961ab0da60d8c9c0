package dev.frontis.markdown.internal.inline;

import org.jspecify.annotations.Nullable;

/** Finds the end of raw HTML. Each method takes the index of a {@code <} and gives -1 for none. */
public final class Tags {
  private static final String[] OPENERS = {"<!--", "<![cdata[", "<?", "<!"};
  private static final String[] CLOSERS = {"-->", "]]>", "?>", ">"};

  /** A closer that was sought in vain is not sought again, or many openers would be quadratic. */
  private int missing;

  /** Any raw HTML. One instance serves one range, read from left to right. */
  public int end(char[] text, int at, int end) {
    int kind = sectionAt(text, at, end);
    if (kind < 0) {
      return elementEnd(text, at, end);
    }
    if ((missing & (1 << kind)) != 0) {
      return -1;
    }
    int after = Chars.after(text, at + 2, end, CLOSERS[kind]);
    missing |= after < 0 ? 1 << kind : 0;
    return after;
  }

  /** What closes the comment, section, instruction or declaration that opens here, if one does. */
  public static @Nullable String closer(char[] text, int at, int end) {
    int kind = sectionAt(text, at, end);
    return kind < 0 ? null : CLOSERS[kind];
  }

  private static int sectionAt(char[] text, int at, int end) {
    for (int kind = 0; kind < 3; kind++) {
      if (Chars.startsWith(text, at, end, OPENERS[kind])) {
        return kind;
      }
    }
    return at + 2 < end && text[at + 1] == '!' && Chars.isLetter(text[at + 2]) ? 3 : -1;
  }

  /** A start tag or an end tag. */
  public static int elementEnd(char[] text, int start, int end) {
    boolean closing = start + 1 < end && text[start + 1] == '/';
    int name = start + (closing ? 2 : 1);
    int at = nameEnd(text, name, end);
    if (at == name) {
      return -1;
    }
    while (true) {
      int next = Chars.skipSpace(text, at, end);
      if (next < end && text[next] == '>') {
        return next + 1;
      }
      if (closing) {
        return -1;
      }
      if (Chars.startsWith(text, next, end, "/>")) {
        return next + 2;
      }
      at = next > at ? attributeEnd(text, next, end) : -1;
      if (at < 0) {
        return -1;
      }
    }
  }

  /** A tag that a browser would take, though a comma or a missing space spoils its attributes. */
  public static int sloppyElementEnd(char[] text, int start, int end) {
    int after = elementEnd(text, start, end);
    int name = nameEnd(text, start + 1, end);
    if (after > 0 || name == start + 1 || name == end || text[name] > ' ') {
      return after;
    }
    boolean valued = false;
    for (int at = name; at < end && text[at] != '<'; at++) {
      if (text[at] == '>') {
        return valued ? at + 1 : -1;
      }
      valued |= text[at] == '=' && text[at - 1] > ' ';
    }
    return -1;
  }

  /** The index after an element's name; {@code start} if there is none. */
  public static int nameEnd(char[] text, int start, int end) {
    int at = start;
    if (at < end && Chars.isLetter(text[at])) {
      while (at < end && (Chars.isLetterOrDigit(text[at]) || text[at] == '-')) {
        at++;
      }
    }
    return at;
  }

  private static int attributeEnd(char[] text, int start, int end) {
    if (start == end || !(Chars.isLetter(text[start]) || "_:".indexOf(text[start]) >= 0)) {
      return -1;
    }
    int at = start;
    while (at < end && (Chars.isLetterOrDigit(text[at]) || "_.:-".indexOf(text[at]) >= 0)) {
      at++;
    }
    int equals = Chars.skipSpace(text, at, end);
    if (equals == end || text[equals] != '=') {
      return at;
    }
    int value = Chars.skipSpace(text, equals + 1, end);
    if (value < end && (text[value] == '"' || text[value] == '\'')) {
      return Chars.after(text, value + 1, end, text[value] == '"' ? "\"" : "'");
    }
    at = value;
    while (at < end && text[at] > ' ' && "\"'=<>`".indexOf(text[at]) < 0) {
      at++;
    }
    return at > value ? at : -1;
  }
}
