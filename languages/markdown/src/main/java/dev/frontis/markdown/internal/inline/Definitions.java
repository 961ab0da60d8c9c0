package dev.frontis.markdown.internal.inline;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The link reference definitions of one document. */
public final class Definitions {
  /** Where a label leads. */
  record Target(String address, String title) {}

  private final Map<String, Target> targets = new HashMap<>();

  /** Whether links are read as in Python-Markdown, where the last definition of a label wins. */
  final boolean python;

  public Definitions(boolean python) {
    this.python = python;
  }

  /** Reads the definitions that open a paragraph, and returns how many lines they fill. */
  public int read(Content content) {
    int at = content.start;
    for (int next = readOne(content, at); next > 0; next = readOne(content, at)) {
      at = next;
    }
    int lines = Content.lineEnds(content.text, content.start, at);
    return at == content.end ? lines + 1 : lines;
  }

  private int readOne(Content content, int start) {
    char[] text = content.text;
    int end = content.end;
    int colon = Links.labelEnd(text, start, end);
    if (colon < 0 || colon == end || text[colon] != ':') {
      return -1;
    }
    String label = Links.normalize(text, start + 1, colon - 1);
    int address = Chars.skipSpace(text, colon + 1, end);
    int addressEnd = Links.addressEnd(text, address, end);
    if (label.isEmpty()) {
      return -1;
    }
    if (addressEnd <= address) {
      return readSloppy(label, content, address);
    }
    int title = Chars.skipSpace(text, addressEnd, end);
    int titleEnd = title > addressEnd ? Links.titleEnd(text, title, end) : -1;
    boolean titled = titleEnd > 0 && nextLine(text, titleEnd, end) > 0;
    int next = nextLine(text, titled ? titleEnd : addressEnd, end);
    if (next < 0) {
      return readSloppy(label, content, address);
    }
    define(
        label,
        new Target(
            Links.address(text, address, addressEnd, python),
            titled ? Escapes.resolve(text, title + 1, titleEnd - 1) : ""));
    return next;
  }

  private int readSloppy(String label, Content content, int address) {
    PythonLinks.Found found =
        python ? PythonLinks.definition(content.text, address, content.end) : null;
    if (found == null) {
      return -1;
    }
    define(label, found.target());
    return found.end();
  }

  private void define(String label, Target target) {
    if (python || !targets.containsKey(label)) {
      targets.put(label, target);
    }
  }

  /** The start of the next line, or -1 if more than blanks is left in this one. */
  private static int nextLine(char[] text, int from, int end) {
    int at = Chars.skipBlanks(text, from, end);
    return at == end ? end : text[at] == '\n' ? at + 1 : -1;
  }

  @Nullable Target find(char[] text, int start, int end) {
    return targets.isEmpty() || end - start > Links.LONGEST_LABEL
        ? null
        : targets.get(Links.normalize(text, start, end));
  }
}
