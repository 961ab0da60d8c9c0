package dev.frontis.markdown.internal.extend;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.regex.MatchResult;
import org.jspecify.annotations.Nullable;

/** Runs the added syntaxes for one conversion. Lines count from the top of the converted text. */
public abstract class Calls {
  /** A match of an inline syntax, and what it wrote. */
  public record Written(int end, List<Part> parts) {}

  private final Additions additions;
  private boolean unmarked;

  protected Calls(Additions additions) {
    this.additions = additions;
  }

  /** Returns what finds the end of a block. */
  protected abstract Function<String, OpenBlock.Line> extent(
      Rule rule, MatchResult first, int line);

  /** Returns what a complete block becomes. */
  public abstract List<Part> write(OpenBlock block);

  /** Returns what a span becomes, or null if its syntax declines. */
  protected abstract @Nullable List<Part> write(Rule rule, MatchResult span, int line);

  /**
   * Returns the match of a rule at an index, or null. With {@code whole}, it must reach the end.
   */
  protected abstract @Nullable MatchResult match(
      Rule rule, CharSequence text, int at, boolean whole, IntSupplier line);

  public final Additions additions() {
    return additions;
  }

  /** Notes that the text is being converted now, so that it is known whether it gets a mark. */
  public final void begin() {
    unmarked = true;
  }

  /** Returns whether to mark an element of a kind. */
  public final boolean marks(char kind) {
    boolean wanted = additions.marks(kind);
    unmarked &= !wanted;
    return wanted;
  }

  /** Returns whether the HTML need not be searched for marks. That from a cache may have any. */
  public final boolean isUnmarked() {
    return unmarked;
  }

  /** Returns whether a line, which has no blanks at its ends, opens a block. */
  public final boolean opens(String text, int line) {
    for (Rule rule : additions.blocks) {
      if (rule.hasMarkerAt(text, 0) && match(rule, text, 0, true, () -> line) != null) {
        return true;
      }
    }
    return false;
  }

  /** Returns the block that a line opens, or null. The line has no blanks at its ends. */
  public final @Nullable OpenBlock open(String text, int line, boolean afterParagraph) {
    for (Rule rule : additions.blocks) {
      if (rule.hasMarkerAt(text, 0) && (afterParagraph || !rule.takesParagraph())) {
        MatchResult first = match(rule, text, 0, true, () -> line);
        if (first != null) {
          return new OpenBlock(rule, first, line, extent(rule, first, line));
        }
      }
    }
    return null;
  }

  /** Returns what the first inline syntax that applies at an index writes, or null. */
  public final @Nullable Written inline(CharSequence text, int at, IntSupplier line) {
    for (Rule rule : additions.inlines) {
      MatchResult span = rule.hasMarkerAt(text, at) ? match(rule, text, at, false, line) : null;
      List<Part> parts =
          span == null || span.end() == at ? null : write(rule, span, line.getAsInt());
      if (span != null && parts != null) {
        return new Written(span.end(), parts);
      }
    }
    return null;
  }
}
