package dev.frontis.liquid;

/** Takes out scripts, styles and comments with their contents, and then all tags. */
final class HtmlStripper {
  private HtmlStripper() {}

  static String strip(String html) {
    String text =
        without(
            html,
            new String[] {"<script", "<!--", "<style"},
            new String[] {"</script>", "-->", "</style>"});
    return without(text, new String[] {"<"}, new String[] {">"});
  }

  private static String without(String text, String[] openers, String[] closers) {
    StringBuilder out = null;
    // Once a closer is not found it never will be, and asking again would take quadratic time.
    boolean[] exhausted = new boolean[openers.length];
    int copied = 0;
    for (int i = text.indexOf('<'); i >= 0; i = text.indexOf('<', Math.max(i + 1, copied))) {
      for (int kind = 0; kind < openers.length; kind++) {
        if (!exhausted[kind] && text.startsWith(openers[kind], i)) {
          int close = text.indexOf(closers[kind], i + openers[kind].length());
          exhausted[kind] = close < 0;
          if (close >= 0) {
            out = out == null ? new StringBuilder(text.length()) : out;
            out.append(text, copied, i);
            copied = close + closers[kind].length();
          }
        }
      }
    }
    return out == null ? text : out.append(text, copied, text.length()).toString();
  }
}
