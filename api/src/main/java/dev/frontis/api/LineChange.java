package dev.frontis.api;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Tells which lines of an edited text are old ones.
 *
 * @param before the old lines; the last is what follows the last line end
 * @param after the new lines
 * @param start how many lines are the same at the top
 * @param tail how many lines are the same at the bottom
 * @param survivors the old index of each new line between those that also stood there before
 */
record LineChange(
    List<String> before, List<String> after, int start, int tail, Map<Integer, Integer> survivors) {

  static LineChange between(String oldText, String newText) {
    List<String> before = lines(oldText);
    List<String> after = lines(newText);
    int shorter = Math.min(before.size(), after.size());
    int start = 0;
    while (start < shorter && before.get(start).equals(after.get(start))) {
      start++;
    }
    int tail = 0;
    while (start + tail < shorter
        && before.get(before.size() - 1 - tail).equals(after.get(after.size() - 1 - tail))) {
      tail++;
    }
    Map<String, Deque<Integer>> unused = new HashMap<>();
    for (int i = start; i < before.size() - tail; i++) {
      unused.computeIfAbsent(before.get(i), line -> new ArrayDeque<>()).add(i);
    }
    Map<Integer, Integer> survivors = new HashMap<>();
    for (int i = start; i < after.size() - tail; i++) {
      Deque<Integer> same = unused.get(after.get(i));
      if (same != null && !same.isEmpty()) {
        survivors.put(i, same.remove());
      }
    }
    return new LineChange(before, after, start, tail, survivors);
  }

  static List<String> lines(String text) {
    return Arrays.asList(text.split("\n", -1));
  }

  int oldEnd() {
    return before.size() - tail;
  }

  int newEnd() {
    return after.size() - tail;
  }

  /** Returns the index of the old line that a new line is, or else of one that stood near it. */
  int counterpart(int line) {
    if (line < start || line >= newEnd()) {
      return line < start ? line : line - newEnd() + oldEnd();
    }
    return survivors.getOrDefault(line, Math.max(0, Math.min(line, oldEnd() - 1)));
  }
}
