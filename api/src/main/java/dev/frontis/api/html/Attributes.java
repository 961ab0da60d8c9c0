package dev.frontis.api.html;

/** Steps through the attributes of a tag. Its fields say where the one in hand is written. */
final class Attributes {
  private final String html;
  int nameStart;
  int nameEnd;
  int valueStart;
  int valueEnd;

  /** After any closing quote; before the first attribute, the end of the tag's name. */
  int end;

  Attributes(String html) {
    this.html = html;
  }

  /** Goes to a start tag, before its first attribute. */
  Attributes of(Tokens tokens, int token) {
    end = tokens.starts[token] + 1 + tokens.names[token].length();
    return this;
  }

  /** Moves to the next attribute, or returns false if the tag has no more. */
  boolean next() {
    int at = end;
    while (at < html.length() && (isSpace(html.charAt(at)) || html.charAt(at) == '/')) {
      at++;
    }
    nameStart = at;
    if (at == html.length() || html.charAt(at) == '>') {
      return false;
    }
    do {
      at++;
    } while (at < html.length() && !endsName(html.charAt(at)) && html.charAt(at) != '=');
    nameEnd = valueStart = valueEnd = end = at;
    at = afterSpace(at);
    if (at < html.length() && html.charAt(at) == '=') {
      readValue(afterSpace(at + 1));
    }
    return true;
  }

  private void readValue(int from) {
    char quote = from < html.length() ? html.charAt(from) : ' ';
    if (quote == '"' || quote == '\'') {
      int close = html.indexOf(quote, from + 1);
      valueStart = from + 1;
      valueEnd = close < 0 ? html.length() : close;
      end = Math.min(valueEnd + 1, html.length());
    } else {
      int at = from;
      while (at < html.length() && !isSpace(html.charAt(at)) && html.charAt(at) != '>') {
        at++;
      }
      valueStart = from;
      valueEnd = end = at;
    }
  }

  /** Moves to the next attribute of this name, or returns false after the last of the tag. */
  boolean find(String name) {
    while (next()) {
      if (is(name)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the place of the bracket that ends a tag, or the length of the text if none does. */
  int skipAll(int from) {
    end = from;
    while (next()) {
      // Only the end is wanted.
    }
    return nameStart;
  }

  boolean is(String name) {
    return nameEnd - nameStart == name.length()
        && (html.startsWith(name, nameStart)
            || html.regionMatches(true, nameStart, name, 0, name.length()));
  }

  String name() {
    return Tokens.lowerCase(html.substring(nameStart, nameEnd));
  }

  String value() {
    return Entities.decode(html.substring(valueStart, valueEnd), true);
  }

  private int afterSpace(int from) {
    int at = from;
    while (at < html.length() && isSpace(html.charAt(at))) {
      at++;
    }
    return at;
  }

  static boolean endsName(char c) {
    return c <= '>' && (c == '>' || c == '/' || isSpace(c));
  }

  static boolean isSpace(char c) {
    return c <= ' ' && (c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f');
  }
}
