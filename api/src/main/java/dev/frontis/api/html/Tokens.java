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

  /** The names seen so far, by hash, so that a page makes one string for each. */
  private final String[] seen = new String[64];

  private final Attributes attributes;

  /** How many svg and math elements are open. */
  private int foreign;

  private Tokens(String html, int capacity) {
    this.html = html;
    kinds = new byte[capacity];
    starts = new int[capacity + 1];
    names = new String[capacity];
    attributes = new Attributes(html);
  }

  static Tokens scan(String html) {
    Tokens tokens = new Tokens(html, html.length() / 24 + 8);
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
              && (inStep || (isTag(old) && !next.expectsRaw()));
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

  boolean isElement(int token) {
    return kinds[token] == START || kinds[token] == SELF_CLOSED;
  }

  private void read(int at) {
    int end = expectsRaw() ? rawEnd(at, names[count - 1]) : at;
    if (end > at) {
      add(RAW, "", end);
    } else if (!opensMarkup(at)) {
      do {
        end = html.indexOf('<', end + 1);
      } while (end >= 0 && !opensMarkup(end));
      add(TEXT, "", end < 0 ? html.length() : end);
    } else if (isLetter(at + 1)) {
      tag(START, at + 1);
    } else if (charAt(at + 1) == '/' && isLetter(at + 2)) {
      tag(END, at + 2);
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
    int hash = 0;
    for (; end < html.length() && !Attributes.endsName(html.charAt(end)); end++) {
      hash = 31 * hash + html.charAt(end);
    }
    String name = seen[hash & 63];
    if (name == null || name.length() != end - from || !html.startsWith(name, from)) {
      name = lowerCase(html.substring(from, end));
      seen[hash & 63] = name;
    }
    int close = attributes.skipAll(end);
    if (close == html.length()) {
      add(OTHER, "", close);
    } else {
      boolean slash = kind == START && close > attributes.end && html.charAt(close - 1) == '/';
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
    if (kind != SELF_CLOSED && isForeign(name)) {
      foreign = kind == START ? foreign + 1 : Math.max(0, foreign - 1);
    }
  }

  private static boolean isForeign(String name) {
    return name.equals("svg") || name.equals("math");
  }

  private boolean expectsRaw() {
    return count > 0
        && kinds[count - 1] == START
        && switch (names[count - 1]) {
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

  private boolean opensMarkup(int at) {
    char next = charAt(at + 1);
    return html.charAt(at) == '<'
        && (isLetter(at + 1)
            || next == '!'
            || next == '?'
            || (next == '/' && at + 2 < html.length()));
  }

  private boolean isName(int at, String name) {
    return html.regionMatches(true, at, name, 0, name.length())
        && Attributes.endsName(charAt(at + name.length()));
  }

  private boolean isLetter(int at) {
    int lower = charAt(at) | 0x20;
    return lower >= 'a' && lower <= 'z';
  }

  private char charAt(int at) {
    return at < html.length() ? html.charAt(at) : 0;
  }
}
