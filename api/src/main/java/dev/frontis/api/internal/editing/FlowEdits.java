package dev.frontis.api.internal.editing;

import dev.frontis.api.internal.Lines;

/** Adds and removes entries between commas, which JSON, YAML and TOML all write alike. */
public final class FlowEdits {
  private FlowEdits() {}

  /** Adds {@code entry}, on a line of its own if the last entry has one. */
  public static String add(String text, Node parent, String entry) {
    if (parent.children.isEmpty()) {
      int close = parent.valueEnd - 1;
      int line = Lines.start(text, close);
      return line > parent.valueStart && Lines.isFirstOnLine(text, close)
          ? Lines.splice(text, line, line, text.substring(line, close) + "  " + entry + "\n")
          : Lines.splice(text, close, close, entry);
    }
    Node last = parent.children.get(parent.children.size() - 1);
    if (!hasOwnLines(text, last)) {
      return Lines.splice(text, last.valueEnd, last.valueEnd, ", " + entry);
    }
    int line = Lines.start(text, last.start);
    String indented = text.substring(line, last.start) + entry;
    int comma = commaAfter(text, last);
    if (comma >= 0) {
      int next = Lines.next(text, comma);
      return Lines.splice(text, next, next, indented + ",\n");
    }
    if (parent.kind == Node.Kind.MAP) {
      // Above the last key, whose line would otherwise have to gain a comma.
      return Lines.splice(text, line, line, indented + ",\n");
    }
    int next = Lines.next(text, last.valueEnd);
    return Lines.splice(
        Lines.splice(text, next, next, indented + "\n"), last.valueEnd, last.valueEnd, ",");
  }

  /** Removes {@code child} and one comma. */
  public static String remove(String text, Node parent, Node child) {
    int index = parent.children.indexOf(child);
    int comma = commaAfter(text, child);
    int before = index == 0 ? -1 : commaAfter(text, parent.children.get(index - 1));
    if (hasOwnLines(text, child)) {
      String cut =
          Lines.splice(text, Lines.start(text, child.start), Lines.next(text, child.valueEnd), "");
      return comma < 0 && before >= 0 ? Lines.splice(cut, before, before + 1, "") : cut;
    }
    if (before >= 0 && Lines.skipBlanks(text, before + 1) == child.start) {
      return Lines.splice(text, before, child.valueEnd, "");
    }
    if (comma >= 0) {
      return Lines.splice(text, child.start, Lines.skipBlanks(text, comma + 1), "");
    }
    String cut = Lines.splice(text, child.start, child.valueEnd, "");
    return before < 0 ? cut : Lines.splice(cut, before, before + 1, "");
  }

  static int commaAfter(String text, Node node) {
    int at = Lines.skipSpace(text, node.valueEnd);
    return Lines.charAt(text, at) == ',' ? at : -1;
  }

  static boolean hasOwnLines(String text, Node node) {
    int after = Lines.skipBlanks(text, node.valueEnd);
    int comma = commaAfter(text, node);
    if (comma > after) {
      return false;
    }
    char next = Lines.charAt(text, comma < 0 ? after : Lines.skipBlanks(text, comma + 1));
    return (next == '\n' || next == '#') && Lines.isFirstOnLine(text, node.start);
  }
}
