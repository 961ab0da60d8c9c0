package dev.frontis.cli.terminal;

import dev.frontis.api.Diagnostic;

/** Lays a problem out for people: its place and message, the line with a caret, trace and hint. */
record DiagnosticFormat(boolean colour) {
  /** How much of a long line, such as a minified file's, is shown on each side of the caret. */
  private static final int CONTEXT = 80;

  String apply(Diagnostic problem) {
    StringBuilder text = new StringBuilder();
    if (!problem.file().isEmpty() || problem.line() > 0) {
      String position =
          problem.line() < 1 ? "" : ":" + problem.line() + ":" + Math.max(problem.column(), 1);
      text.append(paint("1", Terminal.harmless(problem.file()) + position + ":")).append(' ');
    }
    String tone = problem.isError() ? "1;31" : "1;33";
    text.append(paint(tone, problem.isError() ? "error:" : "warning:"));
    text.append(' ').append(indented(problem.message())).append('\n');
    if (!problem.excerpt().isBlank()) {
      excerpt(problem, tone, text);
    }
    for (String step : problem.trace()) {
      text.append("  ").append(Terminal.harmless(step)).append('\n');
    }
    if (!problem.hint().isEmpty()) {
      text.append("  ").append(paint("36", "hint:")).append(' ');
      text.append(indented(problem.hint())).append('\n');
    }
    return text.toString();
  }

  private void excerpt(Diagnostic problem, String tone, StringBuilder text) {
    int[] line = problem.excerpt().stripTrailing().codePoints().toArray();
    int caret = Math.min(Math.max(problem.column() - 1, 0), line.length);
    int start = Math.max(caret - CONTEXT, 0);
    int end = Math.min(start + 2 * CONTEXT, line.length);
    String before = (start > 0 ? "..." : "") + shown(line, start, caret);
    String after = shown(line, caret, end) + (end < line.length ? "..." : "");
    String number = Integer.toString(problem.line());
    text.append("  ").append(paint("2", number + " | ")).append(before).append(after).append('\n');
    if (problem.column() > 0) {
      text.append("  ").append(paint("2", " ".repeat(number.length()) + " | "));
      text.append(" ".repeat(before.codePoints().map(DiagnosticFormat::width).sum()));
      text.append(paint(tone, "^")).append('\n');
    }
  }

  private static String shown(int[] line, int start, int end) {
    return Terminal.harmless(new String(line, start, end - start).replace("\t", "    "));
  }

  /** Later lines are indented, so that no text of the user's can pass for another problem. */
  private static String indented(String text) {
    return String.join("\n    ", text.lines().map(Terminal::harmless).toList());
  }

  /** Returns the cells that a terminal gives to a character. */
  private static int width(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        (c >= 0x1100 && c <= 0x115f)
            || (c >= 0x2e80 && c <= 0xa4cf)
            || (c >= 0xac00 && c <= 0xd7a3)
            || (c >= 0xf900 && c <= 0xfaff)
            || (c >= 0xff00 && c <= 0xff60)
            || (c >= 0x1f300 && c <= 0x1faff)
            || (c >= 0x20000 && c <= 0x3fffd);
    return wide ? 2 : 1;
  }

  private String paint(String code, String text) {
    return colour ? "\033[" + code + "m" + text + "\033[0m" : text;
  }
}
