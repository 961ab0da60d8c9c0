package dev.frontis.plugins.mkdocs.jinja;

import io.pebbletemplates.pebble.lexer.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Reads the inside of one tag as tokens that Pebble can parse. Pebble has no tuples, slices or
 * calls of values, so each pair of brackets becomes the operator {@link Operators#BRACKETS} with a
 * name and arguments: {@code a[1:]} becomes {@code a @ slice(1, none)}.
 */
final class Words {
  private static final List<String> SYMBOLS =
      List.of("**", "//", "==", "!=", "<=", ">=", "+", "-", "*", "/", "%", "~", "<", ">", "|");
  private static final Set<String> OPERATOR_WORDS =
      Set.of("and", "or", "not", "in", "is", "if", "else");
  private static final int DEEPEST = 50;

  private final String text;
  private final String closer;
  private final List<Token> out = new ArrayList<>();
  private int at;
  private int line;
  private int depth;

  /** Whether the last word ended a value, so that a bracket after it is a call or an index. */
  private boolean afterValue;

  Words(String text, int start, String closer, int line) {
    this.text = text;
    this.at = start;
    this.closer = closer;
    this.line = line;
  }

  String tagName() {
    skipSpace();
    String name = name();
    if (name.isEmpty()) {
      throw new Failure("a tag must start with its name", Scanner.RAW_HINT);
    }
    if (name.equals("filter")) {
      add(Token.Type.NAME, Tags.BODY);
      add(Token.Type.OPERATOR, "|");
      invocation();
    }
    return name;
  }

  List<Token> read() {
    while (!atEnd()) {
      word();
    }
    return out;
  }

  /** Returns where the tag starts to close, with any sign. */
  int end() {
    return at;
  }

  private boolean atEnd() {
    skipSpace();
    if (at == text.length()) {
      throw new Failure("this tag is never closed with " + closer, Scanner.RAW_HINT);
    }
    return depth == 0
        && (text.startsWith(closer, at)
            || ("-+".indexOf(text.charAt(at)) >= 0 && text.startsWith(closer, at + 1)));
  }

  private void word() {
    char c = text.charAt(at);
    if (c == '"' || c == '\'') {
      string();
    } else if (isDigit(at)) {
      number();
    } else if (Character.isLetter(c) || c == '_') {
      nameOrOperator();
    } else if (c == '(' || c == '[' || c == '{') {
      brackets();
    } else if (c == '.' && afterValue) {
      member();
    } else {
      symbol(c);
    }
  }

  private void symbol(char c) {
    afterValue = false;
    for (String symbol : SYMBOLS) {
      if (text.startsWith(symbol, at)) {
        at += symbol.length();
        add(Token.Type.OPERATOR, symbol);
        if (symbol.equals("|")) {
          invocation();
        }
        return;
      }
    }
    if (c != ',' && c != '=') {
      throw new Failure("\"" + c + "\" is not expected here", Scanner.RAW_HINT);
    }
    at++;
    add(Token.Type.PUNCTUATION, String.valueOf(c));
  }

  private void nameOrOperator() {
    String name = name();
    if (name.equals("super") && text.startsWith("()", at)) {
      at += 2;
      add(Token.Type.NAME, "parent");
      add(Token.Type.PUNCTUATION, "(");
      add(Token.Type.PUNCTUATION, ")");
      afterValue = true;
    } else if (name.equals("is")) {
      add(Token.Type.OPERATOR, take("not") ? "is not" : "is");
      test();
    } else if (OPERATOR_WORDS.contains(name)) {
      add(Token.Type.OPERATOR, name.equals("not") && take("in") ? "not in" : name);
      afterValue = false;
    } else {
      boolean constant = name.equals("True") || name.equals("False") || name.equals("None");
      add(Token.Type.NAME, constant ? name.toLowerCase(Locale.ROOT) : name);
      afterValue = true;
    }
  }

  /** Reads the name of a filter, a test or a method, and says whether arguments followed it. */
  private boolean invocation() {
    skipSpace();
    String name = name();
    if (name.isEmpty()) {
      throw new Failure("a name is missing here", Scanner.RAW_HINT);
    }
    add(Token.Type.NAME, name);
    afterValue = true;
    skipSpace();
    boolean called = text.startsWith("(", at);
    if (called) {
      at++;
      items(')');
    }
    return called;
  }

  /** A test may take one argument without brackets, as in {@code is divisibleby 3}. */
  private void test() {
    if (invocation() || atEnd()) {
      return;
    }
    int start = at;
    String next = name();
    at = start;
    if (next.isEmpty() ? "\"'[{".indexOf(text.charAt(at)) < 0 : OPERATOR_WORDS.contains(next)) {
      return;
    }
    add(Token.Type.PUNCTUATION, "(");
    afterValue = false;
    do {
      word();
    } while (!atEnd() && ".[(".indexOf(text.charAt(at)) >= 0);
    add(Token.Type.PUNCTUATION, ")");
  }

  private void member() {
    at++;
    if (isDigit(at)) {
      add(Token.Type.OPERATOR, Operators.BRACKETS);
      add(Token.Type.NAME, "item");
      add(Token.Type.PUNCTUATION, "(");
      add(Token.Type.NUMBER, whole(digits()));
      add(Token.Type.PUNCTUATION, ")");
    } else {
      add(Token.Type.OPERATOR, ".");
      invocation();
    }
  }

  private void brackets() {
    char open = text.charAt(at++);
    boolean applied = afterValue && open != '{';
    if (!applied) {
      add(Token.Type.NAME, "none");
    }
    add(Token.Type.OPERATOR, Operators.BRACKETS);
    Token name = add(Token.Type.NAME, "");
    String marks = items(open == '(' ? ')' : open == '[' ? ']' : '}');
    boolean colons = marks.contains(":");
    if (open == '{' ? !marks.matches("0|:(?:,:)*+,?") : colons && !(applied && open == '[')) {
      throw new Failure("the colons in these brackets are not understood", Scanner.RAW_HINT);
    }
    name.setValue(
        switch (open) {
          case '(' -> applied ? "call" : marks.isEmpty() ? "group" : "tuple";
          case '[' -> !applied ? "list" : colons ? "slice" : "item";
          default -> "dict";
        });
  }

  /** Adds what is in brackets as arguments, and returns its commas and colons, or "0" if empty. */
  private String items(char close) {
    if (++depth > DEEPEST) {
      throw new Failure("brackets are nested more than " + DEEPEST + " deep");
    }
    add(Token.Type.PUNCTUATION, "(");
    StringBuilder marks = new StringBuilder();
    int first = out.size();
    int item = first;
    char mark = ' ';
    afterValue = false;
    while (!atEnd() && text.charAt(at) != close) {
      if (text.charAt(at) != ',' && text.charAt(at) != ':') {
        word();
        continue;
      }
      mark = text.charAt(at++);
      marks.append(mark);
      if (mark == ':' && close == ']' && out.size() == item) {
        add(Token.Type.NAME, "none");
      }
      add(Token.Type.PUNCTUATION, ",");
      item = out.size();
      afterValue = false;
    }
    if (out.size() == item && mark == ',') {
      out.remove(item - 1);
    } else if (out.size() == item && mark == ':' && close == ']') {
      add(Token.Type.NAME, "none");
    }
    boolean empty = out.size() == first;
    add(Token.Type.PUNCTUATION, ")");
    at++;
    depth--;
    afterValue = true;
    return empty ? "0" : marks.toString();
  }

  /** Strings that follow each other are one. */
  private void string() {
    StringBuilder value = new StringBuilder();
    while (!atEnd() && (text.charAt(at) == '"' || text.charAt(at) == '\'')) {
      char quote = text.charAt(at++);
      int start = at;
      for (; at < text.length() && text.charAt(at) != quote; at++) {
        line += text.charAt(at) == '\n' ? 1 : 0;
        at += text.charAt(at) == '\\' ? 1 : 0;
      }
      if (at >= text.length()) {
        throw new Failure("a string is never closed with " + quote, Scanner.RAW_HINT);
      }
      value.append(PythonText.unescape(text.substring(start, at++)));
    }
    add(Token.Type.STRING, value.toString());
    afterValue = true;
  }

  private void number() {
    String whole = digits();
    String rest = "";
    if (text.startsWith(".", at) && isDigit(at + 1)) {
      at++;
      rest = "." + digits();
    }
    int exponent = text.startsWith("-", at + 1) || text.startsWith("+", at + 1) ? at + 2 : at + 1;
    if (text.regionMatches(true, at, "e", 0, 1) && isDigit(exponent)) {
      String sign = text.substring(at, exponent);
      at = exponent;
      rest = (rest.isEmpty() ? ".0" : rest) + sign + digits();
    }
    add(Token.Type.NUMBER, rest.isEmpty() ? whole(whole) : whole + rest);
    afterValue = true;
  }

  private static String whole(String digits) {
    if (digits.length() > 18) {
      throw new Failure("this number has more than 18 digits", "write it in quotes");
    }
    return digits;
  }

  private String digits() {
    int start = at;
    while (isDigit(at) || (text.startsWith("_", at) && isDigit(at + 1))) {
      at++;
    }
    return text.substring(start, at).replace("_", "");
  }

  private boolean isDigit(int index) {
    return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
  }

  private String name() {
    int start = at;
    while (at < text.length()
        && (Character.isLetterOrDigit(text.charAt(at)) || text.charAt(at) == '_')) {
      at++;
    }
    return text.substring(start, at);
  }

  private boolean take(String word) {
    skipSpace();
    int start = at;
    boolean found = name().equals(word);
    at = found ? at : start;
    return found;
  }

  private void skipSpace() {
    for (; at < text.length() && Character.isWhitespace(text.charAt(at)); at++) {
      line += text.charAt(at) == '\n' ? 1 : 0;
    }
  }

  private Token add(Token.Type type, String value) {
    Token token = new Token(type, value, line);
    out.add(token);
    return token;
  }
}
