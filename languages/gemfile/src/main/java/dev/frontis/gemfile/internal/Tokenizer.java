package dev.frontis.gemfile.internal;

import dev.frontis.gemfile.internal.Token.Kind;
import java.util.ArrayList;
import java.util.List;

/** Splits Ruby into tokens, so that comments and strings are never taken for statements. */
final class Tokenizer {
  private final String ruby;
  private final List<Token> tokens = new ArrayList<>();
  private int at;

  /** The word that ends a here document which starts on the next line, or "". */
  private String hereDocument = "";

  private Tokenizer(String ruby) {
    this.ruby = "\n" + ruby.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
  }

  static List<Token> split(String ruby) {
    Tokenizer tokenizer = new Tokenizer(ruby);
    while (tokenizer.at < tokenizer.ruby.length()) {
      tokenizer.next();
    }
    return tokenizer.tokens;
  }

  private void next() {
    char c = ruby.charAt(at++);
    if (c == '\n') {
      lineBreak();
    } else if (c == '#') {
      at = lineEnd();
    } else if (c == '\\' && peek(0) == '\n') {
      at++;
    } else if (c == '"' || c == '\'' || c == '`') {
      Token string = quoted(c, c != '\'');
      tokens.add(takesColon() ? new Token(Kind.KEY, string.text()) : string);
    } else if (isWordPart(c)) {
      at--;
      word();
    } else if (c == ':' && peek(0) == ':') {
      at++;
      tokens.add(new Token(Kind.MARK, "."));
    } else if (c == ':' && isWordPart(peek(0))) {
      tokens.add(new Token(Kind.SYMBOL, name()));
    } else if (c == '=' && peek(0) == '>' && last().isLiteral()) {
      at++;
      tokens.set(tokens.size() - 1, new Token(Kind.KEY, last().text()));
    } else if (c == '$' && at < ruby.length()) {
      at++; // A variable such as $/ opens nothing.
      tokens.add(new Token(Kind.COMPUTED, name()));
    } else if (c == '%' && peek(0) == '(') {
      tokens.add(quoted(ruby.charAt(at++), true));
    } else if (c == '%' && "wWiIqQrx".indexOf(peek(0)) >= 0 && "([{<|!/".indexOf(peek(1)) >= 0) {
      percent();
    } else if (c == '/' && last().kind() == Kind.MARK && !last().isMarkOf(")]}")) {
      tokens.add(new Token(Kind.COMPUTED, quoted(c, true).text()));
    } else if (c == '<'
        && peek(0) == '<'
        && (peek(1) == '~' || peek(1) == '-' || Character.isUpperCase(peek(1)))) {
      while ("<~-\"'".indexOf(peek(0)) >= 0) {
        at++;
      }
      hereDocument = name();
      at += peek(0) == '"' || peek(0) == '\'' ? 1 : 0;
      tokens.add(new Token(Kind.COMPUTED, ""));
    } else if (c == ';') {
      tokens.add(Token.BREAK);
    } else if (!Character.isWhitespace(c) && !(c == ':' && "\"'".indexOf(peek(0)) >= 0)) {
      tokens.add(new Token(Kind.MARK, String.valueOf(c)));
    }
  }

  /** A statement goes on after a comma, a key, an operator or an opening bracket. */
  private void lineBreak() {
    if (last().kind() != Kind.KEY && !last().isMarkOf(",([+&.\n")) {
      tokens.add(Token.BREAK);
    }
    String end = ruby.startsWith("=begin", at) ? "=end" : hereDocument;
    hereDocument = "";
    if (ruby.startsWith("__END__", at)) {
      at = ruby.length();
    }
    for (; !end.isEmpty() && at < ruby.length(); at++) {
      String line = ruby.substring(at, lineEnd()).strip();
      at = lineEnd();
      if (line.equals(end) || line.startsWith(end + " ")) {
        return;
      }
    }
  }

  private void word() {
    String word = name();
    int size = tokens.size();
    if (word.equals("freeze") && last().is(".")) {
      tokens.remove(size - 1);
    } else {
      tokens.add(new Token(takesColon() ? Kind.KEY : Kind.WORD, word));
    }
  }

  private String name() {
    int start = at;
    while (isWordPart(peek(0))) {
      at++;
    }
    return start < at ? ruby.substring(start, at) : "";
  }

  private boolean takesColon() {
    boolean colon = peek(0) == ':' && peek(1) != ':';
    at += colon ? 1 : 0;
    return colon;
  }

  /** Reads a literal such as {@code %w[a b]} or {@code %q<a>}. */
  private void percent() {
    char type = ruby.charAt(at++);
    Token string = quoted(ruby.charAt(at++), Character.isUpperCase(type));
    if ("wWiI".indexOf(type) < 0) {
      tokens.add(string);
      return;
    }
    tokens.add(new Token(Kind.MARK, "["));
    for (String word : string.text().replace('\n', ' ').split(" ", -1)) {
      if (!word.isEmpty()) {
        tokens.add(new Token(string.kind(), word));
      }
    }
    tokens.add(new Token(Kind.MARK, "]"));
  }

  private Token quoted(char open, boolean mayHoldCode) {
    int pair = "([{<".indexOf(open);
    char close = pair < 0 ? open : ")]}>".charAt(pair);
    int start = at;
    boolean computed = false;
    for (int depth = 0; at < ruby.length(); at++) {
      char c = ruby.charAt(at);
      if (c == '\\') {
        computed = true;
        at++;
      } else if (depth > 0 || (mayHoldCode && c == '{' && peek(-1) == '#')) {
        computed = true;
        depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      } else if (c == close) {
        return new Token(computed ? Kind.COMPUTED : Kind.STRING, ruby.substring(start, at++));
      } else if (mayHoldCode && c == '#' && (peek(1) == '$' || peek(1) == '@')) {
        computed = true;
      }
    }
    // The string has no end. This opens a block that nothing closes, which the parser notices.
    return new Token(Kind.MARK, "{");
  }

  private Token last() {
    return tokens.isEmpty() ? Token.BREAK : tokens.get(tokens.size() - 1);
  }

  private char peek(int ahead) {
    return at + ahead < ruby.length() ? ruby.charAt(at + ahead) : '\0';
  }

  private int lineEnd() {
    int end = ruby.indexOf('\n', at);
    return end < 0 ? ruby.length() : end;
  }

  private static boolean isWordPart(char c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }
}
