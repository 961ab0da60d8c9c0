package dev.frontis.engine.internal.conventions.frontis;

/** Finds the title of a Markdown file that names none. */
final class Headings {
  private static final int MOST_ORNAMENTS = 30;

  private Headings() {}

  /** Returns the text of the top-level heading that opens the file after any badges, or "". */
  static String first(String markdown) {
    String[] lines = afterOrnaments(markdown).split("\n", 3);
    String first = lines[0].strip();
    if (first.startsWith("# ")) {
      return plain(first.substring(2).replaceFirst("\\s+#+$|\\s*\\{[#:][^{}]*\\}$", ""));
    }
    boolean underlined =
        lines.length > 1 && lines[1].startsWith("=") && lines[1].replace('=', ' ').isBlank();
    return underlined ? plain(first) : "";
  }

  /** Skips the blank lines, images and HTML with which many a README begins. */
  private static String afterOrnaments(String markdown) {
    String rest = markdown.stripLeading();
    for (int line = 0; line < MOST_ORNAMENTS && isOrnament(rest); line++) {
      int end = rest.indexOf('\n', rest.startsWith("<!--") ? rest.indexOf("-->") : 0);
      rest = end < 0 ? "" : rest.substring(end).stripLeading();
    }
    return rest;
  }

  private static boolean isOrnament(String text) {
    return text.startsWith("![")
        || text.startsWith("[![")
        || (text.startsWith("<") && !text.startsWith("<pre") && !text.startsWith("<h1"));
  }

  private static String plain(String heading) {
    return heading
        .replaceAll("!\\[[^\\[\\]]*\\]\\([^()]*\\)", "")
        .replaceAll("\\[([^\\[\\]]*)\\]\\([^()]*\\)", "$1")
        .replaceAll("(\\*{1,2}|`)([^*`]+)\\1", "$2")
        .strip();
  }
}
