package dev.frontis.engine.internal.read;

/** Finds the title of a Markdown file that names none. */
final class Headings {
  private Headings() {}

  /** Returns the text of the top-level heading with which the file opens, or "". */
  static String first(String markdown) {
    String[] lines = markdown.stripLeading().split("\n", 3);
    String first = lines[0].strip();
    if (first.startsWith("# ")) {
      return plain(first.substring(2).replaceFirst("\\s+#+$|\\s*\\{[#:][^{}]*\\}$", ""));
    }
    boolean underlined =
        lines.length > 1 && lines[1].startsWith("=") && lines[1].replace('=', ' ').isBlank();
    return underlined ? plain(first) : "";
  }

  private static String plain(String heading) {
    return heading
        .replaceAll("!\\[[^\\[\\]]*\\]\\([^()]*\\)", "")
        .replaceAll("\\[([^\\[\\]]*)\\]\\([^()]*\\)", "$1")
        .replaceAll("(\\*{1,2}|`)([^*`]+)\\1", "$2")
        .strip();
  }
}
