package dev.frontis.api.text;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that a mistyped one was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** Returns the nearest known name, or null if none is near. Longer names may differ by more. */
  public static @Nullable String nearest(String name, Iterable<String> known) {
    String typed = name.toLowerCase(Locale.ROOT);
    String best = null;
    int least = (name.length() >= 10 ? 2 : name.length() >= 4 ? 1 : 0) + 1;
    for (String candidate : known) {
      if (Math.abs(candidate.length() - typed.length()) < least) {
        int distance = distance(typed, candidate.toLowerCase(Locale.ROOT));
        if (distance < least) {
          least = distance;
          best = candidate;
        }
      }
    }
    return best;
  }

  /** Returns "did you mean …?" if a known name is near, else {@code otherwise}. */
  public static String hint(String name, Iterable<String> known, String otherwise) {
    String nearest = nearest(name, known);
    return nearest == null ? otherwise : "did you mean \"" + nearest + "\"?";
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          d[i][j] = i + j;
          continue;
        }
        int replace = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        d[i][j] = Math.min(replace, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
        }
      }
    }
    return d[a.length()][b.length()];
  }
}
