package dev.frontis.markdown.internal.highlight;

import dev.frontis.markdown.internal.inline.Chars;
import java.util.Arrays;
import org.fife.ui.rsyntaxtextarea.modes.HTMLTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.RubyTokenMaker;
import org.jspecify.annotations.Nullable;

/** Colours HTML with Ruby between {@code <%} and {@code %>}. */
final class ErbLexer implements Lexer {
  @Override
  public void paint(char[] code, int start, int end, @Nullable String[] classes) {
    Lexer ruby = new EditorLexer(new RubyTokenMaker(), Style.RUBY);
    @Nullable String[] rubyClasses = new String[classes.length];
    char[] html = code.clone();
    int open = Chars.after(code, start, end, "<%");
    while (open >= 0) {
      int close = Chars.after(code, open, end, "%>");
      int after = close < 0 ? end : close;
      int from = open < end && "=-".indexOf(code[open]) >= 0 ? open + 1 : open;
      int to = close < 0 ? end : Math.max(from, close - 2);
      Arrays.fill(rubyClasses, open - 2, from, "cp");
      ruby.paint(code, from, to, rubyClasses);
      Arrays.fill(rubyClasses, to, after, "cp");
      // Blanks in place of the Ruby let the HTML lexer go on through a tag or a string.
      Arrays.fill(html, open - 2, after, ' ');
      open = Chars.after(code, after, end, "<%");
    }
    new EditorLexer(new HTMLTokenMaker(), Style.HTML).paint(html, start, end, classes);
    for (int at = start; at < end; at++) {
      if (html[at] != code[at]) {
        classes[at] = rubyClasses[at];
      }
    }
  }
}
