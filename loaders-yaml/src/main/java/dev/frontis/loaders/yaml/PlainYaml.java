package dev.frontis.loaders.yaml;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.Limits;
import dev.frontis.api.Position;
import dev.frontis.api.Source;
import dev.frontis.api.ValueList;
import dev.frontis.api.internal.Lines;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the YAML that most front matter and configs are written in, without loading the parser. It
 * gives up on anything else, errors included, and so never has to judge a doubtful case.
 */
final class PlainYaml {
  private static final int MAX_DEPTH = 20;
  private static final int MAX_KEY = 200;
  private static final String INDICATORS = "-?:,[]{}#&*!|>'\"%@`";

  private final Source source;
  private final String text;

  /** The next unread character, on line {@code line}, which starts at {@code lineStart}. */
  private int at;

  private int line = 1;
  private int lineStart;
  private int values;
  private boolean failed;

  /** The text of the last value, if that was a plain scalar. */
  private @Nullable String written;

  private PlainYaml(Source source) {
    this.source = source;
    this.text = source.text();
  }

  /** Returns the map that {@code source} holds, or null if the parser must decide. */
  static @Nullable FrontMatter read(Source source) {
    if (!isOrdinary(source.text())) {
      return null;
    }
    PlainYaml reader = new PlainYaml(source);
    reader.skipEmptyLines();
    FrontMatter map = reader.indent() < 0 ? FrontMatter.empty() : reader.map(reader.indent(), 0);
    return reader.failed || reader.indent() >= 0 ? null : map;
  }

  private static boolean isOrdinary(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= ' ' && c < 0x7F) {
        continue;
      }
      if (Character.isHighSurrogate(c) && Character.isLowSurrogate(Lines.charAt(text, i + 1))) {
        i++;
      } else if (c != '\n'
          && (c < 0xA0
              || c == 0x2028
              || c == 0x2029
              || c == 0xFEFF
              || c > 0xFFFD
              || Character.isSurrogate(c))) {
        return false;
      }
    }
    return true;
  }

  private FrontMatter map(int indent, int depth) {
    FrontMatter.Builder map = FrontMatter.builder();
    int count = 0;
    while (!failed && indent() == indent) {
      Position position = position();
      int colon = keyEnd();
      if (colon < 0 || depth > MAX_DEPTH) {
        fail();
        break;
      }
      String key = text.substring(at, trimmed(colon));
      at = colon + 1;
      Object value = value(indent, depth, true);
      map.put(key, value, position, written);
      count++;
    }
    FrontMatter built = map.build();
    failed |= built.size() != count || indent() > indent;
    written = null;
    return built;
  }

  private List<Object> list(int indent, int depth) {
    ValueList.Builder list = ValueList.builder();
    while (!failed && indent() == indent && isDash()) {
      at = Lines.skipBlanks(text, at + 1);
      Position position = position();
      if (endsHere()) {
        fail();
      } else {
        Object value = keyEnd() < 0 ? value(indent, depth, false) : map(indent(), depth + 1);
        list.add(value, position, written);
      }
    }
    failed |= indent() > indent;
    written = null;
    return list.build();
  }

  /** Reads what follows a colon or a dash, and moves to the next line that holds anything. */
  private @Nullable Object value(int indent, int depth, boolean afterKey) {
    at = Lines.skipBlanks(text, at);
    written = null;
    if (endsHere()) {
      nextEntry();
      if (afterKey && indent() >= indent && isDash()) {
        return list(indent(), depth + 1);
      }
      return indent() > indent ? map(indent(), depth + 1) : null;
    }
    char first = text.charAt(at);
    if (first == '|' || first == '>') {
      return blockScalar(indent);
    }
    Object value = first == '[' ? flowList() : scalar(false);
    at = Lines.skipBlanks(text, at);
    failed |= !endsHere();
    nextEntry();
    return value;
  }

  private List<Object> flowList() {
    ValueList.Builder list = ValueList.builder();
    at = Lines.skipBlanks(text, at + 1);
    // Counting code points for each item of a very long line would take quadratic time.
    failed |= Lines.end(text, at) - at > 2000;
    while (!failed && peek(at) != ']') {
      Position position = position();
      Object value = scalar(true);
      list.add(value, position, written);
      at = Lines.skipBlanks(text, at);
      if (peek(at) == ',') {
        at = Lines.skipBlanks(text, at + 1);
      } else {
        failed |= peek(at) != ']';
      }
    }
    at += failed ? 0 : 1;
    written = null;
    return list.build();
  }

  private @Nullable Object scalar(boolean inFlow) {
    char first = peek(at);
    written = null;
    if (first == '"' || first == '\'') {
      return quoted(first);
    }
    if (first == '\n' || !(startsPlain(first) || (first == '-' && Scalars.isDigit(peek(at + 1))))) {
      return fail();
    }
    int end = at;
    for (char c = first; c != '\n'; c = peek(++end)) {
      if ((c == '#' && peek(end - 1) == ' ') || (inFlow && (c == ',' || c == ']'))) {
        break;
      }
      if ((c == ':' && (inFlow || isBlank(end + 1))) || (inFlow && "[{}?".indexOf(c) >= 0)) {
        return fail();
      }
    }
    String plain = text.substring(at, trimmed(end));
    written = plain;
    at = end;
    return Scalars.resolve(plain, source.isYaml11());
  }

  private @Nullable Object quoted(char quote) {
    StringBuilder value = new StringBuilder();
    for (int i = at + 1; peek(i) != '\n'; i++) {
      char c = text.charAt(i);
      if (c == quote && !(quote == '\'' && peek(i + 1) == '\'')) {
        at = i + 1;
        return value.toString();
      }
      if (c == quote || (c == '\\' && quote == '"')) {
        c = peek(++i);
        if (c != quote && c != '\\') {
          break;
        }
      }
      value.append(c);
    }
    return fail();
  }

  /** Reads a literal or folded scalar whose lines are all indented alike. */
  private @Nullable Object blockScalar(int parentIndent) {
    boolean folded = text.charAt(at++) == '>';
    boolean stripped = peek(at) == '-';
    at = Lines.skipBlanks(text, stripped ? at + 1 : at);
    failed |= !endsHere();
    nextLine();
    int indent = indent();
    if (indent <= parentIndent || peek(at) == '\n') {
      return fail();
    }
    StringBuilder value = new StringBuilder();
    int breaks = 0;
    for (; at < text.length() && (indent() >= indent || peek(at) == '\n'); nextLine()) {
      int end = Lines.end(text, at);
      failed |= indent() > indent || end == text.length();
      if (end > at) {
        value.append(
            folded && breaks == 1 ? " " : "\n".repeat(folded && breaks > 0 ? breaks - 1 : breaks));
        value.append(text, at, end);
        breaks = 0;
      }
      breaks++;
    }
    failed |= at == text.length() && at > lineStart;
    skipEmptyLines();
    return stripped ? value.toString() : value.append('\n').toString();
  }

  /** Returns the offset of the colon after a plain key that starts here, or -1. */
  private int keyEnd() {
    if (!startsPlain(peek(at)) || peek(at) == '<' || peek(at) == '.') {
      return -1;
    }
    for (int i = at; i < at + MAX_KEY && peek(i) != '\n' && peek(i) != '#'; i++) {
      if (text.charAt(i) == ':' && isBlank(i + 1)) {
        return i;
      }
    }
    return -1;
  }

  private static boolean startsPlain(char c) {
    return INDICATORS.indexOf(c) < 0;
  }

  private Position position() {
    failed |= ++values > Limits.VALUES;
    return source.position(line, text.codePointCount(lineStart, at) + 1);
  }

  private int trimmed(int end) {
    int last = end;
    while (text.charAt(last - 1) == ' ') {
      last--;
    }
    return last;
  }

  private boolean isDash() {
    return peek(at) == '-' && isBlank(at + 1);
  }

  private boolean endsHere() {
    return peek(at) == '\n' || (peek(at) == '#' && peek(at - 1) == ' ');
  }

  private boolean isBlank(int offset) {
    return peek(offset) == ' ' || peek(offset) == '\n';
  }

  private char peek(int offset) {
    return Lines.charAt(text, offset);
  }

  /** Returns the column from 0, or -1 at the end of the text. */
  private int indent() {
    return at < text.length() ? at - lineStart : -1;
  }

  private void nextEntry() {
    nextLine();
    skipEmptyLines();
  }

  private void skipEmptyLines() {
    at = Lines.skipBlanks(text, at);
    while (at < text.length() && (peek(at) == '\n' || peek(at) == '#')) {
      nextLine();
    }
  }

  private void nextLine() {
    lineStart = Lines.next(text, at);
    at = Lines.skipBlanks(text, lineStart);
    line++;
  }

  private @Nullable Object fail() {
    failed = true;
    return null;
  }
}
