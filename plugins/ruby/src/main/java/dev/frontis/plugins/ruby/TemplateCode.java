package dev.frontis.plugins.ruby;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import java.util.regex.Pattern;

/**
 * The Ruby that a template becomes. It writes to {@code _out}, and each piece stays on the line
 * that it has in the template, so that Ruby's errors name the right one.
 */
final class TemplateCode {
  private static final Pattern OPENS_BLOCK =
      Pattern.compile("(?:[\\s)]do|\\{)\\s*+(?:\\|[^|]*+\\|)?\\s*+\\z");

  private final StringBuilder code = new StringBuilder();

  void text(String text) {
    if (!text.isEmpty()) {
      code.append("_out << '").append(text.replace("\\", "\\\\").replace("'", "\\'")).append("'; ");
    }
  }

  /**
   * Adds a statement. A comment at its end would swallow the rest of the line, and so is dropped.
   */
  void statement(String ruby) {
    code.append(withoutComment(ruby)).append("; ");
  }

  /** Adds an expression that is handed to {@code writer}, a setter of Bridgetown::Output. */
  void output(String writer, String ruby) {
    String expression = withoutComment(ruby);
    code.append("_out.").append(writer).append(" = ");
    if (OPENS_BLOCK.matcher(expression).find()) {
      code.append(expression).append(' ');
    } else {
      code.append('(').append(expression).append("); ");
    }
  }

  /** Keeps the line breaks of something that is left out. */
  void skip(String text) {
    text.chars().filter(c -> c == '\n').forEach(c -> code.append('\n'));
  }

  /** Returns the problem of a tag that opens at {@code offset} and is never closed. */
  static DiagnosticException unclosed(String template, int offset, String closer, String literal) {
    int line = 1 + (int) template.substring(0, offset).chars().filter(c -> c == '\n').count();
    return new DiagnosticException(
        Diagnostic.error("this tag is never closed by " + closer)
            .at(line, offset - template.lastIndexOf('\n', offset))
            .withHint("close it; if it is only text, write " + literal));
  }

  private static String withoutComment(String ruby) {
    char quote = 0;
    for (int i = ruby.lastIndexOf('\n') + 1; i < ruby.length(); i++) {
      char c = ruby.charAt(i);
      if (c == '\\') {
        i++;
      } else if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else if (c == '"' || c == '\'') {
        quote = c;
      } else if (c == '#'
          && (i == 0 || Character.isWhitespace(ruby.charAt(i - 1)))
          && !ruby.startsWith("#{", i)) {
        return ruby.substring(0, i);
      }
    }
    return ruby;
  }

  @Override
  public String toString() {
    return code.toString();
  }
}
