package dev.frontis.plugins.docs;

import java.util.HashMap;
import java.util.Map;

/** Searches a line of prose from left to right, past its code and its escaped characters. */
final class CodeSpans {
  private final String line;

  /** Where the last run of backticks of each length starts, so that no search is in vain. */
  private final Map<Integer, Integer> lastRuns = new HashMap<>();

  private final int lastEndTag;

  CodeSpans(String line) {
    this.line = line;
    for (int at = line.indexOf('`'); at >= 0; at = line.indexOf('`', runEnd(at))) {
      lastRuns.put(runEnd(at) - at, at);
    }
    lastEndTag = line.lastIndexOf("</code>");
  }

  /** Returns where a marker next stands outside code, or -1. {@code from} is outside code. */
  int find(String marker, int from) {
    int at = from;
    while (at < line.length() && !line.startsWith(marker, at)) {
      at = after(at);
    }
    return at < line.length() ? at : -1;
  }

  /** Returns the line without its code and its escaped characters. */
  String prose() {
    StringBuilder prose = new StringBuilder();
    int at = 0;
    while (at < line.length()) {
      int next = after(at);
      prose.append(next == at + 1 ? line.charAt(at) : line.startsWith("\\|", at) ? '|' : ' ');
      at = next;
    }
    return prose.toString();
  }

  /** Returns the end of the code, the escape or the character that starts here. */
  private int after(int at) {
    return switch (line.charAt(at)) {
      case '\\' -> at + 2;
      case '`' -> spanEnd(at);
      case '<' ->
          at < lastEndTag && line.startsWith("<code>", at) ? line.indexOf("</code>", at) : at + 1;
      default -> at + 1;
    };
  }

  private int spanEnd(int start) {
    int end = runEnd(start);
    int length = end - start;
    if (lastRuns.getOrDefault(length, start) <= start) {
      return end;
    }
    int close = line.indexOf('`', end);
    while (runEnd(close) - close != length) {
      close = line.indexOf('`', runEnd(close));
    }
    return close + length;
  }

  private int runEnd(int start) {
    int end = start;
    while (end < line.length() && line.charAt(end) == '`') {
      end++;
    }
    return end;
  }
}
