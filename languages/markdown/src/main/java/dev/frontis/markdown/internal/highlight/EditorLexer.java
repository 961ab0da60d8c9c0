package dev.frontis.markdown.internal.highlight;

import dev.frontis.markdown.internal.inline.Chars;
import java.util.Arrays;
import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenMaker;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.jspecify.annotations.Nullable;

/** Runs a lexer of RSyntaxTextArea, which reads a line at a time. */
final class EditorLexer implements Lexer {
  /** A longer line stays plain: it is minified, and a lexer's look-ahead can be quadratic. */
  private static final int LONGEST_LINE = 2000;

  /** A PHP snippet without this is read as if it had it. */
  private static final String PHP_OPENER = "<?php ";

  private final TokenMaker maker;
  private final Style style;

  EditorLexer(TokenMaker maker, Style style) {
    this.maker = maker;
    this.style = style;
  }

  @Override
  public void paint(char[] code, int start, int end, @Nullable String[] classes) {
    int state = TokenTypes.NULL;
    if (style == Style.PHP && Chars.after(code, start, end, "<?") < 0) {
      Segment opener = new Segment(PHP_OPENER.toCharArray(), 0, PHP_OPENER.length());
      state = maker.getLastTokenTypeOnLine(opener, state);
    }
    int from = start;
    while (from < end) {
      int feed = Lexer.lineEnd(code, from, end);
      int to = feed > from && code[feed - 1] == '\r' ? feed - 1 : feed;
      if (to - from <= LONGEST_LINE) {
        state = paintLine(code, from, to, state, classes);
        style.refine(code, from, to, classes);
      }
      from = feed + 1;
    }
  }

  /** Returns the state in which the next line starts. */
  private int paintLine(char[] code, int start, int end, int state, @Nullable String[] classes) {
    Token token;
    try {
      token = maker.getTokenList(new Segment(code, start, end - start), state, start);
    } catch (VirtualMachineError e) {
      throw e;
    } catch (RuntimeException | Error e) {
      // JFlex throws a bare Error at input that no rule matches. The line stays plain.
      return TokenTypes.NULL;
    }
    int last = TokenTypes.NULL;
    for (; token != null; token = token.getNextToken()) {
      last = token.getType();
      int from = Math.max(start, token.getOffset());
      int to = token.isPaintable() ? Math.min(end, token.getEndOffset()) : from;
      if (from < to) {
        Arrays.fill(classes, from, to, style.classOf(last, code, from, to));
      }
    }
    return last;
  }
}
