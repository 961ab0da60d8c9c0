package dev.frontis.markdown.internal.inline;

import org.jspecify.annotations.Nullable;

/** The addresses and titles that Python-Markdown takes and CommonMark does not. */
final class PythonLinks {
  /** Where a link leads, and the index after what says so. */
  record Found(Definitions.Target target, int end) {}

  private PythonLinks() {}

  /** Reads all up to the parenthesis that closes the one at {@code open}, spaces too. */
  static @Nullable Found inline(char[] text, int open, int end) {
    int depth = 0;
    for (int at = open; at < end && depth <= Links.MAX_PARENTHESES; at++) {
      depth += text[at] == '(' ? 1 : text[at] == ')' ? -1 : 0;
      if (depth == 0) {
        int start = Chars.skipSpace(text, open + 1, at);
        return new Found(target(text, start, Chars.trimEnd(text, start, at)), at + 1);
      }
      at += Escapes.isEscape(text, at, end) ? 1 : 0;
    }
    return null;
  }

  private static Definitions.Target target(char[] text, int start, int end) {
    char quote = end > start ? text[end - 1] : ' ';
    for (int at = start + 1; (quote == '"' || quote == '\'') && at < end - 1; at++) {
      if (text[at] == quote && text[at - 1] <= ' ') {
        return new Definitions.Target(
            address(text, start, Chars.trimEnd(text, start, at)),
            Escapes.resolve(text, at + 1, end - 1));
      }
    }
    return new Definitions.Target(address(text, start, end), "");
  }

  /** Reads the rest of a definition's line: any word, and a title that may hold its own quotes. */
  static @Nullable Found definition(char[] text, int start, int end) {
    int after = start;
    while (after < end && text[after] > ' ') {
      after++;
    }
    int next = Chars.after(text, after, end, "\n");
    int last = Chars.trimEnd(text, after, next < 0 ? end : next);
    int title = Chars.skipBlanks(text, after, last);
    boolean titled =
        last - title > 1
            && "\"'(".indexOf(text[title]) >= 0
            && text[last - 1] == (text[title] == '(' ? ')' : text[title]);
    if (after == start || (title < last && !titled)) {
      return null;
    }
    String words = titled ? Escapes.resolve(text, title + 1, last - 1) : "";
    return new Found(
        new Definitions.Target(address(text, start, after), words), next < 0 ? end : next);
  }

  /**
   * Python-Markdown leaves the backslashes of a Windows path, and a browser reads them as slashes.
   * Here they become slashes at once, so that the link can be followed to its file.
   */
  static String address(char[] text, int start, int end) {
    int angle = end - start > 1 && text[start] == '<' && text[end - 1] == '>' ? 1 : 0;
    char[] copy = new String(text, start + angle, end - start - 2 * angle).toCharArray();
    int path = 0;
    boolean windows = false;
    for (; path < copy.length && copy[path] != '?' && copy[path] != '#'; path++) {
      windows |= path > 0 && copy[path - 1] == '\\' && Character.isLetterOrDigit(copy[path]);
    }
    for (int at = 0; windows && at < path; at++) {
      copy[at] = copy[at] == '\\' ? '/' : copy[at];
    }
    return Escapes.resolve(copy, 0, copy.length).replace("\n", "").strip();
  }
}
