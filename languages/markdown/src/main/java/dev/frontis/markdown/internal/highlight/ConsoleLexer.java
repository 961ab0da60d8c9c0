package dev.frontis.markdown.internal.highlight;

import java.util.Arrays;
import org.fife.ui.rsyntaxtextarea.modes.UnixShellTokenMaker;
import org.jspecify.annotations.Nullable;

/** Colours a terminal session: prompts, the commands after them, and output. */
final class ConsoleLexer implements Lexer {
  @Override
  public void paint(char[] code, int start, int end, @Nullable String[] classes) {
    Lexer shell = new EditorLexer(new UnixShellTokenMaker(), Style.SHELL);
    int from = start;
    while (from < end) {
      int to = Lexer.lineEnd(code, from, end);
      int sign = from;
      while (sign < to && "$#>".indexOf(code[sign]) < 0) {
        sign++;
      }
      if (sign < to && (sign + 1 == to || code[sign + 1] == ' ')) {
        Arrays.fill(classes, from, sign + 1, "gp");
        shell.paint(code, sign + 1, to, classes);
      } else {
        Arrays.fill(classes, from, to, "go");
      }
      from = to + 1;
    }
  }
}
