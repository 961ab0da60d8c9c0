package dev.frontis.plugins.docs.syntax;

import java.util.List;
import java.util.regex.Pattern;

/** What several syntaxes ask of the lines of a block. */
public final class Lines {
  /** Apart, so that a site that has no such block compiles no pattern. */
  private static final class Patterns {
    static final Pattern OPENS_BLOCK =
        Pattern.compile(
            "[-*+]\\s|\\d{1,9}[.)]\\s|#{1,6}(?:\\s|$)|```|~~~|[-*_]{3,}\\s*$|[>|]|</?[a-zA-Z!]|\\{:|\\$\\$"
                + "|!!!|\\?\\?\\?|:::|===|///|-+8<-");
  }

  private Lines() {}

  /** Returns whether a line would go on with a paragraph above it. */
  public static boolean continuesParagraph(String line) {
    return !line.isBlank() && !Patterns.OPENS_BLOCK.matcher(line.stripLeading()).lookingAt();
  }

  public static boolean isIndented(String line) {
    return line.startsWith("    ") || line.startsWith("\t");
  }

  /** Returns a line without up to four spaces, or a tab, at its start. */
  public static String outdent(String line) {
    int at = 0;
    while (at < 4 && line.startsWith(" ", at)) {
      at++;
    }
    return line.substring(at < 4 && line.startsWith("\t", at) ? at + 1 : at);
  }

  /** Returns lines as a text, each with a line feed. */
  public static String join(List<String> lines) {
    return lines.isEmpty() ? "" : String.join("\n", lines) + "\n";
  }
}
