package dev.frontis.liquid;

import java.util.Collection;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the name that a misspelt one was probably meant to be. */
final class Suggestions {
  private Suggestions() {}

  static @Nullable String didYouMean(String name, Collection<String> known) {
    String best = null;
    int limit = name.length() < 5 ? 2 : 3;
    for (String candidate : new TreeSet<>(known)) {
      if (Math.abs(candidate.length() - name.length()) < limit) {
        int distance = distance(name, candidate);
        if (distance < limit) {
          limit = distance;
          best = candidate;
        }
      }
    }
    return best == null ? null : "Did you mean '" + best + "'?";
  }

  /**
   * Counts insertions, deletions, replacements and swaps of neighbours. The API's Spelling counts
   * the same, but this module depends on nothing.
   */
  private static int distance(String a, String b) {
    int[] older = new int[b.length() + 1];
    int[] above = new int[b.length() + 1];
    for (int j = 0; j < above.length; j++) {
      above[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      int[] row = new int[above.length];
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replace = above[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(above[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], older[j - 2] + 1);
        }
      }
      older = above;
      above = row;
    }
    return above[b.length()];
  }
}
