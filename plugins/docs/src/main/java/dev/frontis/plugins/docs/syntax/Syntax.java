package dev.frontis.plugins.docs.syntax;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.markdown.Block;
import dev.frontis.api.markdown.Extent;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The name of a syntax and where it starts, and the warnings that it gives in one build. */
public abstract class Syntax {
  /** A page may repeat one mistake thousands of times, and the first few say enough. */
  private static final int MOST_WARNINGS = 10;

  private final Map<List<String>, Set<String>> warned = new ConcurrentHashMap<>();
  private final String name;
  private final String pattern;
  private final List<String> markers;

  protected Syntax(String name, String pattern, String... markers) {
    this.name = name;
    this.pattern = pattern;
    this.markers = List.of(markers);
  }

  public final String name() {
    return name;
  }

  public final String pattern() {
    return pattern;
  }

  public final List<String> markers() {
    return markers;
  }

  /** Returns what tells one converted text from another, for what is kept about it. */
  public static List<String> keyOf(Resource page) {
    return List.of(page.path(), page.content());
  }

  /** Returns whether a match is new, and among the first of its page, and so gets a warning. */
  public final boolean mayWarn(Span span) {
    Set<String> places = warned.computeIfAbsent(keyOf(span.page()), page -> new HashSet<>());
    String place = span.line() + ":" + span.group(0);
    synchronized (places) {
      return places.size() < MOST_WARNINGS && places.add(place);
    }
  }

  /** Returns whether a block has a closing line, by a fresh extent of its first line. */
  public static boolean isClosed(Block block, Extent extent) {
    List<String> lines = block.lines();
    for (String line : lines.subList(1, lines.size())) {
      if (extent.next(line) == Extent.Line.CLOSING) {
        return true;
      }
    }
    return false;
  }

  /** Warns at the line where something opens that nothing closes. */
  public final void warnUnclosed(
      Block block, int line, String opener, String closer, Context context) {
    if (mayWarn(block)) {
      context.report(unclosed(opener, closer).at(line, 1));
    }
  }

  public static Diagnostic unclosed(String opener, String closer) {
    return Diagnostic.warning("\"" + opener + "\" is never closed")
        .withHint("write \"" + closer + "\" where it should end");
  }
}
