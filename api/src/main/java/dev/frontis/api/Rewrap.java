package dev.frontis.api;

import java.util.ArrayList;
import java.util.List;

/** Carries an edit of an unwrapped block over to the file that wraps it. */
final class Rewrap {
  private final Document inside;

  /** The file's lines from the one at which the inside starts; they match line for line. */
  private final List<String> outer;

  private final LineChange change;

  private Rewrap(Document inside, List<String> outer, String edited) {
    this.inside = inside;
    this.outer = outer;
    this.change = LineChange.between(inside.source.text(), edited);
  }

  /** Returns the text of {@code file} with {@code edited} in place of the text of its inside. */
  static String apply(Source file, Document inside, String edited) {
    List<String> lines = new ArrayList<>(LineChange.lines(file.text()));
    int skipped = inside.source.position(1, 1).line() - file.position(1, 1).line();
    new Rewrap(inside, lines.subList(skipped, lines.size()), edited).splice();
    return String.join("\n", lines);
  }

  private void splice() {
    List<String> fresh = new ArrayList<>();
    for (int i = change.start(); i < change.newEnd(); i++) {
      Integer old = change.survivors().get(i);
      fresh.add(old != null && old < outer.size() ? outer.get(old) : wrapped(i));
    }
    List<String> replaced =
        outer.subList(
            Math.min(change.start(), outer.size()), Math.min(change.oldEnd(), outer.size()));
    replaced.clear();
    replaced.addAll(fresh);
  }

  /** The first and the last of the replaced lines may share theirs with a comment's markers. */
  private String wrapped(int line) {
    boolean replaces = change.oldEnd() > change.start();
    boolean first = replaces && line == change.start() && !change.before().get(line).isEmpty();
    String text = change.after().get(line);
    String prefix = first ? prefix(line) : margin();
    String suffix = replaces && line == change.newEnd() - 1 ? suffix(change.oldEnd() - 1) : "";
    text = suffix.isEmpty() ? text : text.stripTrailing();
    return (text.isEmpty() ? prefix.stripTrailing() : prefix) + text + suffix;
  }

  /** The closing fence shows how an ordinary line starts, unless it is a one-line comment. */
  private String margin() {
    int closing = inside.contentLine() - 1 - inside.source.position(1, 1).line();
    boolean oneLine = inside.source.text().strip().indexOf('\n') < 0 && !suffix(closing).isEmpty();
    return oneLine ? "" : prefix(closing);
  }

  private String prefix(int line) {
    int cut = inside.source.position(line + 1, 1).column() - 1;
    return cut == 0 ? "" : outer.get(line).substring(0, cut);
  }

  private String suffix(int line) {
    String inner = change.before().get(line);
    int start = prefix(line).length();
    return line < outer.size() && start + inner.length() < outer.get(line).length()
        ? outer.get(line).substring(start + inner.stripTrailing().length())
        : "";
  }
}
