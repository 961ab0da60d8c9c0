package dev.frontis.markdown.internal.block;

/** Prepares a text for reading. */
final class Source {
  private Source() {}

  /** Ends every line with a line feed alone, and replaces NUL as CommonMark asks. */
  static Slice of(String markdown) {
    int length = markdown.length();
    char[] text = new char[length + 1];
    markdown.getChars(0, length, text, 0);
    int from = 0;
    while (from < length && (text[from] > '\r' || text[from] == '\n' || text[from] == '\t')) {
      from++;
    }
    int to = from;
    for (; from < length; from++) {
      char c = text[from];
      if (c != '\r' || text[from + 1] != '\n') {
        text[to++] = c == '\r' ? '\n' : c == 0 ? '\uFFFD' : c;
      }
    }
    if (to > 0 && text[to - 1] != '\n') {
      text[to++] = '\n';
    }
    return new Slice(text, 0, to);
  }
}
