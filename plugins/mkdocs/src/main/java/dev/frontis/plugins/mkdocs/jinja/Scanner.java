package dev.frontis.plugins.mkdocs.jinja;

import io.pebbletemplates.pebble.lexer.Token;
import java.util.ArrayList;
import java.util.List;

/** Splits a template into Pebble's tokens, by Jinja's rules for tags and white space. */
final class Scanner {
  static final String RAW_HINT =
      "correct the tag, or put text that is no template between {% raw %} and {% endraw %}";

  private final Syntax syntax;
  private final String shown;
  private final String text;
  private final List<Token> tokens = new ArrayList<>();
  private int at;
  private int counted;
  private int line;

  Scanner(Source source, Syntax syntax) {
    this.syntax = syntax;
    shown = source.shown();
    line = source.line();
    String all = source.text().replace("\r\n", "\n");
    boolean cut = all.endsWith("\n") && !syntax.keepTrailingNewline();
    text = cut ? all.substring(0, all.length() - 1) : all;
  }

  List<Token> tokens() {
    int start = 0;
    try {
      while (start < text.length()) {
        String opener = openerAt(start);
        if (opener.isEmpty()) {
          start++;
        } else {
          addText(start, opener);
          tag(start, opener);
          start = at;
        }
      }
    } catch (Failure e) {
      throw e.at(shown, lineAt(start));
    }
    addText(text.length(), "");
    // Pebble looks one token ahead.
    tokens.add(new Token(Token.Type.EOF, "", lineAt(text.length())));
    tokens.add(new Token(Token.Type.EOF, "", line));
    return tokens;
  }

  private String openerAt(int start) {
    String found = text.startsWith(syntax.variableStart(), start) ? syntax.variableStart() : "";
    if (syntax.blockStart().length() > found.length()
        && text.startsWith(syntax.blockStart(), start)) {
      found = syntax.blockStart();
    }
    return syntax.commentStart().length() > found.length()
            && text.startsWith(syntax.commentStart(), start)
        ? syntax.commentStart()
        : found;
  }

  /** Adds the text up to a tag, less the white space that the tag takes away. */
  private void addText(int start, String opener) {
    int end = start;
    if (!opener.isEmpty() && text.startsWith("-", start + opener.length())) {
      while (end > at && Character.isWhitespace(text.charAt(end - 1))) {
        end--;
      }
    } else if (syntax.lstripBlocks()
        && !opener.isEmpty()
        && !opener.equals(syntax.variableStart())
        && !text.startsWith("+", start + opener.length())) {
      while (end > at && (text.charAt(end - 1) == ' ' || text.charAt(end - 1) == '\t')) {
        end--;
      }
      end = end == 0 || text.charAt(end - 1) == '\n' ? end : start;
    }
    if (end > at) {
      open(Tags.TEXT, at);
      tokens.add(new Token(Token.Type.STRING, text.substring(at, end), line));
      tokens.add(new Token(Token.Type.EXECUTE_END, "", line));
    }
  }

  private void tag(int start, String opener) {
    int inside = afterSign(start + opener.length());
    if (opener.equals(syntax.commentStart())) {
      int end = text.indexOf(syntax.commentEnd(), inside);
      if (end < 0) {
        throw new Failure("this comment is never closed with " + syntax.commentEnd(), RAW_HINT);
      }
      close(end > inside && isSign(end - 1) ? end - 1 : end, syntax.commentEnd(), true);
      return;
    }
    boolean prints = opener.equals(syntax.variableStart());
    if (!prints && endOfBare("raw", inside) >= 0) {
      close(endOfBare("raw", inside), syntax.blockEnd(), false);
      raw();
      return;
    }
    String closer = prints ? syntax.variableEnd() : syntax.blockEnd();
    Words words = new Words(text, inside, closer, lineAt(start));
    open(prints ? Tags.PRINT : words.tagName(), start);
    List<Token> read = words.read();
    int end = afterSign(words.end()) + closer.length();
    if (prints) {
      tokens.add(new Token(Token.Type.STRING, text.substring(start, end), line));
    }
    tokens.addAll(read);
    tokens.add(new Token(Token.Type.EXECUTE_END, "", lineAt(end)));
    close(words.end(), closer, !prints);
  }

  private void raw() {
    String opener = syntax.blockStart();
    for (int next = text.indexOf(opener, at); next >= 0; next = text.indexOf(opener, next + 1)) {
      int end = endOfBare("endraw", afterSign(next + opener.length()));
      if (end >= 0) {
        addText(next, opener);
        close(end, syntax.blockEnd(), true);
        return;
      }
    }
    throw new Failure("\"raw\" is never closed", "add {% endraw %}");
  }

  /** Returns where a tag that is only one word starts to close, or -1 if it is another tag. */
  private int endOfBare(String word, int inside) {
    int start = afterSpace(inside);
    int end = text.startsWith(word, start) ? afterSpace(start + word.length()) : -1;
    return end >= 0 && text.startsWith(syntax.blockEnd(), afterSign(end)) ? end : -1;
  }

  private void open(String name, int start) {
    tokens.add(new Token(Token.Type.EXECUTE_START, "", lineAt(start)));
    tokens.add(new Token(Token.Type.NAME, name, line));
  }

  /** Goes on after a tag, whose closer starts at {@code end} with any sign. */
  private void close(int end, String closer, boolean isBlock) {
    at = afterSign(end) + closer.length();
    if (isSign(end) && text.charAt(end) == '-') {
      at = afterSpace(at);
    } else if (isBlock && syntax.trimBlocks() && !isSign(end) && text.startsWith("\n", at)) {
      at++;
    }
  }

  private boolean isSign(int index) {
    return (text.startsWith("-", index) || text.startsWith("+", index))
        && !text.startsWith(syntax.commentEnd(), index)
        && !text.startsWith(syntax.blockEnd(), index);
  }

  private int afterSign(int index) {
    return isSign(index) ? index + 1 : index;
  }

  private int afterSpace(int index) {
    int end = index;
    while (end < text.length() && Character.isWhitespace(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private int lineAt(int index) {
    for (; counted < index; counted++) {
      line += text.charAt(counted) == '\n' ? 1 : 0;
    }
    return line;
  }
}
