package dev.frontis.api.internal.editing;

import dev.frontis.api.internal.Lines;

/** Moves a list's item towards the front, with the comments beside it and right above it. */
public final class Moves {
  private Moves() {}

  /** Returns the text with the item at {@code from} before the one at {@code to}, which is less. */
  public static String move(String text, Node list, int from, int to) {
    Node item = list.children.get(from);
    Node target = list.children.get(to);
    if (!list.flow) {
      return lines(
          text, top(text, list, from), Lines.next(text, item.valueEnd), top(text, list, to));
    }
    if (!FlowEdits.hasOwnLines(text, item)) {
      String written = text.substring(item.start, item.valueEnd) + ", ";
      return Lines.splice(FlowEdits.remove(text, list, item), target.start, target.start, written);
    }
    int start = top(text, list, from);
    int end = Lines.next(text, item.valueEnd);
    String moved = text.substring(start, end);
    String rest = Lines.splice(text, start, end, "");
    if (FlowEdits.commaAfter(text, item) < 0) { // The last item takes the comma before it along.
      int comma = FlowEdits.commaAfter(text, list.children.get(from - 1));
      moved = Lines.splice(moved, item.valueEnd - start, item.valueEnd - start, ",");
      rest = Lines.splice(rest, comma, comma + 1, "");
    }
    if (Lines.isFirstOnLine(text, target.start)) {
      return Lines.splice(rest, top(text, list, to), top(text, list, to), moved);
    }
    String indent = text.substring(Lines.start(text, item.start), item.start);
    return Lines.splice(rest, target.start, target.start, moved.stripLeading() + indent);
  }

  /** Returns the text with the whole lines from {@code start} to {@code end} put at {@code at}. */
  public static String lines(String text, int start, int end, int at) {
    return Lines.splice(Lines.splice(text, start, end, ""), at, at, text.substring(start, end));
  }

  /** Returns where the comment lines right above {@code at} start, but not before {@code floor}. */
  public static int commentsAbove(String text, int at, int floor) {
    int top = Lines.start(text, at);
    while (top > floor) {
      int above = Lines.start(text, top - 1);
      if (above < floor || Lines.charAt(text, Lines.skipBlanks(text, above)) != '#') {
        break;
      }
      top = above;
    }
    return top;
  }

  private static int top(String text, Node list, int index) {
    int floor = index == 0 ? 0 : list.children.get(index - 1).valueEnd;
    return commentsAbove(text, list.children.get(index).start, floor);
  }
}
