package dev.frontis.markdown.internal.extend;

import java.util.List;

/**
 * The added syntaxes of a site, and the kinds of element that its hooks want. Together with the
 * other options, its text decides the result of any conversion that makes no {@link Calls}.
 */
public final class Additions {
  final List<Rule> blocks;
  final List<Rule> inlines;
  private final String marked;
  private final boolean[] blockSigns;
  private final boolean[] inlineSigns;

  /** {@code marked} holds the kinds of {@link Marks} to write. */
  public Additions(List<Rule> blocks, List<Rule> inlines, String marked) {
    this.blocks = List.copyOf(blocks);
    this.inlines = List.copyOf(inlines);
    this.marked = marked;
    blockSigns = signs(blocks);
    inlineSigns = signs(inlines);
  }

  private static boolean[] signs(List<Rule> rules) {
    boolean[] signs = new boolean[128];
    for (Rule rule : rules) {
      for (String marker : rule.markers()) {
        signs[marker.charAt(0)] = true;
      }
    }
    return signs;
  }

  public boolean mayOpenBlock(char c) {
    return c < 128 && blockSigns[c];
  }

  public boolean mayOpenInline(char c) {
    return c < 128 && inlineSigns[c];
  }

  public boolean hasInlineMarker(String text) {
    for (Rule rule : inlines) {
      for (String marker : rule.markers()) {
        if (text.contains(marker)) {
          return true;
        }
      }
    }
    return false;
  }

  public boolean marks(char kind) {
    return marked.indexOf(kind) >= 0;
  }

  public boolean marksAny() {
    return !marked.isEmpty();
  }

  @Override
  public String toString() {
    return blocks + " " + inlines + marked;
  }
}
