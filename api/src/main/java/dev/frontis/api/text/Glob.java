package dev.frontis.api.text;

/** Shell patterns: {@code *}, {@code ?} and {@code [a-z]}. */
public final class Glob {
  private Glob() {}

  /** Matches as {@code exclude} and {@code include} do, where a star passes over slashes too. */
  public static boolean matches(String pattern, String text) {
    int p = 0;
    int t = 0;
    int afterStar = -1;
    int starEnd = 0;
    while (t < text.length()) {
      int next = p < pattern.length() ? step(pattern, p, text.charAt(t)) : -1;
      if (p < pattern.length() && pattern.charAt(p) == '*') {
        afterStar = ++p;
        starEnd = t;
      } else if (next >= 0) {
        p = next;
        t++;
      } else if (afterStar >= 0) {
        p = afterStar;
        t = ++starEnd;
      } else {
        return false;
      }
    }
    while (p < pattern.length() && pattern.charAt(p) == '*') {
      p++;
    }
    return p == pattern.length();
  }

  /**
   * Returns whether the pattern matches the path or a folder that holds it. Here a star stays
   * within one name, and {@code **} stands for any number of folders.
   */
  public static boolean covers(String pattern, String path) {
    return covers(pattern.split("/", -1), 0, path.split("/", -1), 0);
  }

  private static boolean covers(String[] pattern, int p, String[] names, int n) {
    if (p == pattern.length || (p == pattern.length - 1 && pattern[p].isEmpty())) {
      return true;
    }
    if (n == names.length) {
      return false;
    }
    if (pattern[p].equals("**")) {
      return covers(pattern, p + 1, names, n) || covers(pattern, p, names, n + 1);
    }
    return matches(pattern[p], names[n]) && covers(pattern, p + 1, names, n + 1);
  }

  /** Returns where the pattern goes on if its element at {@code p} matches {@code c}, else -1. */
  private static int step(String pattern, int p, char c) {
    char first = pattern.charAt(p);
    int close = first == '[' ? pattern.indexOf(']', p + 2) : -1;
    if (close < 0) {
      return first == '?' || first == c ? p + 1 : -1;
    }
    boolean negated = pattern.charAt(p + 1) == '!' || pattern.charAt(p + 1) == '^';
    boolean found = false;
    int i = negated ? p + 2 : p + 1;
    while (i < close) {
      boolean range = i + 2 < close && pattern.charAt(i + 1) == '-';
      found |= c >= pattern.charAt(i) && c <= pattern.charAt(range ? i + 2 : i);
      i += range ? 3 : 1;
    }
    return found != negated ? close + 1 : -1;
  }
}
