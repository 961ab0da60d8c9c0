package dev.frontis.engine.internal.render;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;

/** Cuts the source of a Jekyll excerpt, so that it still renders as it does in the whole post. */
final class Excerpts {
  private static final Set<String> BLOCKS =
      Set.of(
          "capture",
          "case",
          "comment",
          "for",
          "highlight",
          "if",
          "ifchanged",
          "raw",
          "tablerow",
          "unless");

  private Excerpts() {}

  static String of(String content, String separator) {
    int cut = content.indexOf(separator);
    if (cut < 0 || cut + separator.length() == content.length()) {
      return cut < 0 ? content : content.substring(0, cut);
    }
    String head = content.substring(0, cut);
    return head + endTags(head) + definitions(head, content.substring(cut + separator.length()));
  }

  /** Returns the tags that close the blocks which the cut left open. */
  private static String endTags(String head) {
    Deque<String> open = new ArrayDeque<>();
    for (int at = head.indexOf("{%"); at >= 0; at = head.indexOf("{%", at + 2)) {
      String name = tagName(head, at + 2);
      if (name.equals("end" + open.peek())) {
        open.pop();
      } else if (BLOCKS.contains(name) && !"raw".equals(open.peek())) {
        open.push(name);
      }
    }
    StringBuilder tags = new StringBuilder();
    for (String name : open) {
      tags.append("\n{% end").append(name).append(" %}");
    }
    return tags.toString();
  }

  private static String tagName(String text, int from) {
    int start = from;
    while (start < text.length() && (text.charAt(start) == '-' || text.charAt(start) <= ' ')) {
      start++;
    }
    int end = start;
    while (end < text.length()
        && (Character.isLetter(text.charAt(end)) || text.charAt(end) == '_')) {
      end++;
    }
    return text.substring(start, end);
  }

  /** Returns the link definitions, further down, to which the head refers. */
  private static String definitions(String head, String tail) {
    if (head.indexOf('[') < 0) {
      return "";
    }
    StringBuilder found = new StringBuilder();
    for (String line : tail.split("\n", -1)) {
      int open = line.indexOf('[');
      int close = line.indexOf(']');
      if (open >= 0
          && open <= 3
          && line.substring(0, open).isBlank()
          && line.startsWith("]:", close)
          && head.contains(line.substring(open, close + 1))) {
        found.append(found.isEmpty() ? "\n\n" : "\n").append(line.stripLeading());
      }
    }
    return found.toString();
  }
}
