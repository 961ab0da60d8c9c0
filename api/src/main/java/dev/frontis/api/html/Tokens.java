package dev.frontis.api.html;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * The tokenizer, and the table that it fills: the kind, the name and the place of each token. The
 * tokens cover the text with no gap. Attributes and text stay in the source until someone asks.
 */
final class Tokens {
  static final byte TEXT = 0;

  /** The content of an element that holds no markup, such as a script or a title. */
  static final byte RAW = 1;

  static final byte START = 2;

  /** A tag that closes itself, which only those of SVG and MathML can do. */
  static final byte SELF_CLOSED = 3;

  static final byte END = 4;
  static final byte COMMENT = 5;

  /** A doctype, a CDATA section, a malformed comment or a tag that never ends. */
  static final byte OTHER = 6;

  final String html;
  int count;
  byte[] kinds;

  /** Has one more entry than there are tokens, so a token ends where the next one starts. */
  int[] starts;

  /** In lower case; "" for a token that is no tag. */
  String[] names;

  /** The short names seen so far and their characters as numbers, so that each is made once. */
  private final String[] seen = new String[32];

  private final long[] seenKeys = new long[32];

  private final Attributes attributes;

  /** How many svg and math elements are open. */
  private int foreign;

  /** Whether the last token opens an element that holds no markup. */
  private boolean expectsRaw;

  private Tokens(String html, int capacity) {
    this.html = html;
    kinds = new byte[capacity];
    starts = new int[capacity + 1];
    names = new String[capacity];
    attributes = new Attributes(html);
  }

  static Tokens scan(String html) {
    Tokens tokens = new Tokens(html, html.length() / 12 + 8);
    while (tokens.starts[tokens.count] < html.length()) {
      tokens.read(tokens.starts[tokens.count]);
    }
    return tokens;
  }

  /**
   * Returns the tokens of {@code edited}, which is this text after the changes. Only the text
   * around each change is read; all other tokens are moved.
   */
  Tokens after(List<Change> changes, String edited) {
    Tokens next = new Tokens(edited, count + 4 * changes.size());
    int passed = 0;
    int shift = 0;
    int old = 0;
    boolean inStep = false;
    for (int at = 0; at < edited.length(); at = next.starts[next.count]) {
      while (passed < changes.size() && changes.get(passed).endAfter(shift) <= at) {
        shift += changes.get(passed++).growth();
      }
      while (old < count && starts[old] + shift < at) {
        old++;
      }
      int change = passed < changes.size() ? changes.get(passed).start() : Integer.MAX_VALUE;
      // Where a token ends can depend on the token after it, so that one must be unchanged too.
      inStep =
          old < count
              && starts[old] + shift == at
              && starts[Math.min(old + 2, count)] < change
              && (inStep || (isTag(old) && !next.expectsRaw));
      if (inStep) {
        next.add(kinds[old], names[old], starts[old + 1] + shift);
      } else {
        next.read(at);
      }
    }
    return next;
  }

  boolean isTag(int token) {
    return kinds[token] >= START && kinds[token] <= END;
  }

  /** Returns false for what is no start tag, and for one that is only its name in brackets. */
  boolean mayHaveAttributes(int token) {
    return isElement(token) && starts[token + 1] - starts[token] > names[token].length() + 2;
  }

  boolean isElement(int token) {
    return kinds[token] == START || kinds[token] == SELF_CLOSED;
  }

  private void read(int at) {
    int end = expectsRaw ? rawEnd(at, names[count - 1]) : at;
    char second = html.charAt(at) == '<' ? charAt(at + 1) : 0;
    if (end > at) {
      add(RAW, "", end);
    } else if (isLetter(second)) {
      tag(START, at + 1);
    } else if (second == '/' && isLetter(charAt(at + 2))) {
      tag(END, at + 2);
    } else if (second == 0 || !opensMarkup(at)) {
      do {
        end = html.indexOf('<', end + 1);
      } while (end >= 0 && !opensMarkup(end));
      add(TEXT, "", end < 0 ? html.length() : end);
    } else if (html.startsWith("<!--", at)) {
      add(COMMENT, "", commentEnd(at));
    } else {
      String close = foreign > 0 && html.startsWith("<![CDATA[", at) ? "]]>" : ">";
      end = html.indexOf(close, at);
      add(OTHER, "", end < 0 ? html.length() : end + close.length());
    }
  }

  private void tag(byte kind, int from) {
    int end = from;
    long key = 0;
    char c = charAt(end);
    for (; !Attributes.endsName(c) && end < html.length(); c = charAt(++end)) {
      // Eight ASCII characters fit, and any other name has a key below zero.
      key = key < 0 || c > 127 || end - from == 8 ? -1 : key << 7 | c;
    }
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 59);
    if (key < 0 || seenKeys[slot] != key) {
      seen[slot] = lowerCase(html.substring(from, end));
      seenKeys[slot] = key;
    }
    String name = seen[slot];
    int close = c == '>' ? end : attributes.skipAll(end);
    if (close == html.length()) {
      add(OTHER, "", close);
    } else {
      boolean slash =
          kind == START && close > end && html.charAt(close - 1) == '/' && close > attributes.end;
      add(slash && (foreign > 0 || isForeign(name)) ? SELF_CLOSED : kind, name, close + 1);
    }
  }

  /** The name keeps its length, which lower case can change outside ASCII. */
  static String lowerCase(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return lower.length() == name.length() ? lower : name;
  }

  private void add(byte kind, String name, int end) {
    if (count == kinds.length) {
      kinds = Arrays.copyOf(kinds, 2 * count + 8);
      names = Arrays.copyOf(names, kinds.length);
      starts = Arrays.copyOf(starts, kinds.length + 1);
    }
    kinds[count] = kind;
    names[count] = name;
    starts[++count] = end;
    expectsRaw = false;
    // Text and the commonest tags are passed over.
    if (name.length() > 2 && kind != SELF_CLOSED) {
      expectsRaw = kind == START && holdsRaw(name);
      if (isForeign(name)) {
        foreign = kind == START ? foreign + 1 : Math.max(0, foreign - 1);
      }
    }
  }

  private static boolean isForeign(String name) {
    return name.length() == 3 ? name.equals("svg") : name.charAt(0) == 'm' && name.equals("math");
  }

  private boolean holdsRaw(String name) {
    return switch (name) {
      case "script", "style", "textarea", "xmp", "plaintext" -> true;
      case "iframe", "noembed", "noframes" -> true;
      case "title" -> foreign == 0;
      default -> false;
    };
  }

  /** Within a comment in a script, an end tag only closes a script tag that stands in it too. */
  private int rawEnd(int from, String name) {
    boolean script = name.equals("script");
    int commentEnd = 0;
    boolean nested = false;
    int at = name.equals("plaintext") ? -1 : html.indexOf('<', from);
    for (; at >= 0; at = html.indexOf('<', at + 1)) {
      nested &= at < commentEnd;
      if (charAt(at + 1) == '/' && isName(at + 2, name)) {
        if (!nested) {
          return at;
        }
        nested = false;
      } else if (at < commentEnd) {
        nested |= isName(at + 1, name);
      } else if (script && html.startsWith("<!--", at)) {
        int close = html.indexOf("-->", at + 2);
        commentEnd = close < 0 ? html.length() : close;
      }
    }
    return html.length();
  }

  private int commentEnd(int open) {
    for (int at = html.indexOf("--", open + 2); at >= 0; at = html.indexOf("--", at + 1)) {
      if (charAt(at + 2) == '>' || (at >= open + 4 && html.startsWith("!>", at + 2))) {
        return html.indexOf('>', at) + 1;
      }
    }
    return html.length();
  }

  /** Returns whether the "<" at a place is more than text. */
  private boolean opensMarkup(int at) {
    char next = charAt(at + 1);
    return isLetter(next) || next == '!' || next == '?' || (next == '/' && at + 2 < html.length());
  }

  private boolean isName(int at, String name) {
    return html.regionMatches(true, at, name, 0, name.length())
        && Attributes.endsName(charAt(at + name.length()));
  }

  private static boolean isLetter(char c) {
    int lower = c | 0x20;
    return lower >= 'a' && lower <= 'z';
  }

  private char charAt(int at) {
    return at < html.length() ? html.charAt(at) : 0;
  }
}
