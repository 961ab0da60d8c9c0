package dev.frontis.cli.matter;

import dev.frontis.cli.terminal.Terminal;
import java.util.List;

/** A unified diff of one hunk, which is enough as every change lies within one block. */
final class Diff {
  private static final int CONTEXT = 3;

  private Diff() {}

  /** Returns a patch for {@code patch -p0}, or "" if the texts are the same. */
  static String unified(String name, String before, String after) {
    if (before.equals(after)) {
      return "";
    }
    List<String> old = lines(before);
    List<String> fresh = lines(after);
    int shorter = Math.min(old.size(), fresh.size());
    int head = 0;
    while (head < shorter && old.get(head).equals(fresh.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && old.get(old.size() - 1 - tail).equals(fresh.get(fresh.size() - 1 - tail))) {
      tail++;
    }
    int from = Math.max(0, head - CONTEXT);
    int unshown = Math.max(0, tail - CONTEXT);
    // A tab tells patch where a name with spaces ends.
    String shown = Terminal.harmless(name) + (name.contains(" ") ? "\t" : "");
    StringBuilder out = new StringBuilder("--- " + shown + "\n+++ " + shown + "\n");
    out.append("@@ -").append(range(from, old.size() - unshown));
    out.append(" +").append(range(from, fresh.size() - unshown)).append(" @@\n");
    append(out, ' ', old.subList(from, head));
    append(out, '-', old.subList(head, old.size() - tail));
    append(out, '+', fresh.subList(head, fresh.size() - tail));
    append(out, ' ', old.subList(old.size() - tail, old.size() - unshown));
    return out.toString();
  }

  private static List<String> lines(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split("(?<=\n)"));
  }

  private static String range(int from, int to) {
    return (to == from ? from : from + 1) + "," + (to - from);
  }

  private static void append(StringBuilder out, char mark, List<String> lines) {
    for (String line : lines) {
      out.append(mark).append(line);
      out.append(line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n");
    }
  }
}
