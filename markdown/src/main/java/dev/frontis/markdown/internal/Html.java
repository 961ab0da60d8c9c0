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

  private static void escape(StringBuilder out, String text, int start, int end, boolean quotes) {
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> out.append("&amp;");
        case '<' -> out.append("&lt;");
        case '>' -> out.append("&gt;");
        case '"' -> out.append(quotes ? "&quot;" : "\"");
        default -> out.append(c);
      }
    }
  }
}
