package dev.frontis.plugins.ruby;

/**
 * Turns ERB into Ruby. As in Bridgetown, a line that holds only a statement or a comment leaves
 * nothing behind, and {@code <%=} escapes what {@code <%==} does not.
 */
final class Erb {
  private final String template;
  private final TemplateCode code = new TemplateCode();
  private int at;

  private Erb(String template) {
    this.template = template;
  }

  /**
   * Throws {@link DiagnosticException}, with a line of the template, for a tag that is not closed.
   */
  static String compile(String template) {
    Erb erb = new Erb(template);
    for (int open = template.indexOf("<%"); open >= 0; open = template.indexOf("<%", erb.at)) {
      erb.tag(open);
    }
    erb.code.text(template.substring(erb.at));
    return erb.code.toString();
  }

  private void tag(int open) {
    int close = template.indexOf("%>", open + 2);
    if (template.startsWith("<%%", open)) {
      code.text(template.substring(at, open) + "<%");
      at = open + 3;
      return;
    } else if (close < 0) {
      throw TemplateCode.unclosed(template, open, "%>", "<%%");
    }
    String inside = template.substring(open + 2, close);
    boolean dash = inside.length() > 1 && (inside.endsWith("-") || inside.endsWith("="));
    String ruby = dash ? inside.substring(0, inside.length() - 1) : inside;
    int lineStart = blankBefore(open);
    int lineEnd = blankAfter(close + 2);
    boolean prints = ruby.startsWith("=");
    boolean alone = !prints && lineStart >= 0 && lineEnd >= 0;
    code.text(template.substring(at, alone ? lineStart : open));
    if (ruby.startsWith("==")) {
      code.output("raw", ruby.substring(2));
    } else if (prints) {
      code.output("shown", ruby.substring(1));
    } else if (ruby.startsWith("#")) {
      code.skip(ruby);
    } else {
      code.statement(ruby.startsWith("-") ? ruby.substring(1) : ruby);
    }
    at = alone || (prints && dash && lineEnd >= 0) ? lineEnd : close + 2;
    code.skip(template.substring(close, at));
  }

  /** Returns where the line starts if only blanks stand before {@code offset} on it, or else -1. */
  private int blankBefore(int offset) {
    int start = offset;
    while (start > at && isBlank(template.charAt(start - 1))) {
      start--;
    }
    return start == 0 || template.charAt(start - 1) == '\n' ? start : -1;
  }

  /** Returns where the next line starts if only blanks follow {@code offset}, or else -1. */
  private int blankAfter(int offset) {
    int end = offset;
    while (end < template.length() && isBlank(template.charAt(end))) {
      end++;
    }
    return template.startsWith("\n", end) ? end + 1 : -1;
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }
}
