package dev.frontis.markdown.internal;

/** Escapes text for HTML. */
public final class Html {
  private Html() {}

  /** Appends element content, leaving quotes as they are. */
  public static void text(StringBuilder out, String text, int start, int end) {
    escape(out, text, start, end, false);
  }

  /** Appends text that is safe in an element and in a double-quoted attribute. */
  public static void attribute(StringBuilder out, String text) {
    escape(out, text, 0, text.length(), true);
  }

  /** Returns text that is safe in an element and in a double-quoted attribute. */
  public static String escape(String text) {
    StringBuilder out = new StringBuilder(text.length() + 16);
    attribute(out, text);
    return out.toString();
  }

  private static void escape(StringBuilder out, String text, int start, int end, boolean quotes) {
    int from = start;
    for (int at = start; at < end; at++) {
      char c = text.charAt(at);
      if (c <= '>' && (c == '&' || c == '<' || c == '>' || (quotes && c == '"'))) {
        out.append(text, from, at);
        out.append(c == '&' ? "&amp;" : c == '<' ? "&lt;" : c == '>' ? "&gt;" : "&quot;");
        from = at + 1;
      }
    }
    out.append(text, from, end);
  }
}
