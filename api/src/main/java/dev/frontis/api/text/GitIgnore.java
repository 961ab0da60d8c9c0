package dev.frontis.api.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Patterns as a {@code .gitignore} file writes them, one to a line. Immutable. JGit has a matcher
 * too, but it is megabytes that every build of a bare folder would have to open.
 */
public final class GitIgnore {
  private record Rule(List<String> names, boolean negated, boolean foldersOnly) {}

  private final List<Rule> rules = new ArrayList<>();

  public GitIgnore(String text) {
    for (String line : text.split("\r?\n", -1)) {
      int end = line.length();
      while (end > 0 && line.charAt(end - 1) == ' ' && !line.startsWith("\\", end - 2)) {
        end--;
      }
      if (end > 0 && !line.startsWith("#")) {
        add(line.substring(0, end));
      }
    }
  }

  private void add(String line) {
    boolean negated = line.startsWith("!");
    boolean foldersOnly = line.endsWith("/");
    String pattern = line.substring(negated ? 1 : 0, line.length() - (foldersOnly ? 1 : 0));
    // A pattern with no slash before its end matches at any depth.
    String whole =
        pattern.startsWith("/")
            ? pattern.substring(1)
            : pattern.contains("/") ? pattern : "**/" + pattern;
    rules.add(new Rule(List.of(whole.split("/", -1)), negated, foldersOnly));
  }

  /** Returns whether the last pattern to match a path ignores it, or null if none matches. */
  public @Nullable Boolean ignores(String path, boolean folder) {
    String[] names = path.split("/", -1);
    for (int i = rules.size() - 1; i >= 0; i--) {
      Rule rule = rules.get(i);
      if ((folder || !rule.foldersOnly) && matches(rule.names, names)) {
        return !rule.negated;
      }
    }
    return null;
  }

  private static boolean matches(List<String> pattern, String[] names) {
    // reached[n] says whether the pattern so far can stand for the first n names.
    boolean[] reached = new boolean[names.length + 1];
    reached[0] = true;
    for (int p = 0; p < pattern.size(); p++) {
      boolean[] next = new boolean[reached.length];
      boolean any = pattern.get(p).equals("**");
      for (int n = 0; n < reached.length; n++) {
        // At the end of a pattern, two stars stand for what is inside, and not for the folder.
        next[n] =
            any
                ? (reached[n] && p < pattern.size() - 1)
                    || (n > 0 && (reached[n - 1] || next[n - 1]))
                : n > 0 && reached[n - 1] && matchesName(pattern.get(p), names[n - 1]);
      }
      reached = next;
    }
    return reached[names.length];
  }

  /** A backslash makes the next character plain, which a glob says with a class of one. */
  private static boolean matchesName(String pattern, String name) {
    if (pattern.indexOf('\\') < 0) {
      return Glob.matches(pattern, name);
    }
    String glob = pattern.replaceAll("\\\\([*?\\[])", "[$1]").replaceAll("\\\\(.)", "$1");
    return Glob.matches(glob, name);
  }
}
