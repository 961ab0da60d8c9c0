package dev.frontis.plugins.mkdocs.pages;

/** Follows the fences of a Markdown text, whose lines it is given in order. */
public final class CodeFences {
  private String open = "";

  /** Returns whether a line is within a fence or closes it. The opening line is not. */
  public boolean holds(String line) {
    String text = line.strip();
    if (open.isEmpty()) {
      open = fenceOf(text);
      return false;
    }
    if (text.startsWith(open) && fenceOf(text).equals(text)) {
      open = "";
    }
    return true;
  }

  private static String fenceOf(String line) {
    int end = 0;
    while (end < line.length() && line.charAt(end) == line.charAt(0)) {
      end++;
    }
    boolean opens =
        line.startsWith("~~~") || (line.startsWith("```") && line.indexOf('`', end) < 0);
    return opens ? line.substring(0, end) : "";
  }
}
