package dev.frontis.markdown.internal.inline;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the run of backticks that closes a code span, in one content read from left to right. */
public final class Backticks {
  /** After one search has failed: where the last run of each length starts. */
  private @Nullable Map<Integer, Integer> lastRuns;

  /** The index after the span that opens at an index, or after its backticks if none closes it. */
  public int after(char[] text, int open, int end) {
    int start = Chars.skipRun(text, open, end, '`');
    int close = closer(text, start, end, start - open);
    return close < 0 ? start : close + start - open;
  }

  /** The start of the next run of a length, or -1. */
  int closer(char[] text, int from, int end, int length) {
    if (lastRuns != null && lastRuns.getOrDefault(length, -1) < from) {
      return -1;
    }
    for (int at = from; at < end; at++) {
      if (text[at] == '`') {
        int after = Chars.skipRun(text, at, end, '`');
        if (after - at == length) {
          return at;
        }
        at = after;
      }
    }
    lastRuns = index(text, from, end);
    return -1;
  }

  private static Map<Integer, Integer> index(char[] text, int from, int end) {
    Map<Integer, Integer> runs = new HashMap<>();
    for (int at = from; at < end; at++) {
      if (text[at] == '`') {
        int after = Chars.skipRun(text, at, end, '`');
        runs.put(after - at, at);
        at = after;
      }
    }
    return runs;
  }
}
