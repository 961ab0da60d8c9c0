package dev.frontis.liquid;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The inside of an output or a tag. It is read by the grammar first; only what that refuses is read
 * the lax way, so the two can never disagree on well-formed markup.
 */
final class Markup {
  final Liquid liquid;
  final String text;
  private final Spot start;
  private final boolean exact;
  private final @Nullable List<LiquidException> warnings;

  /**
   * Unless {@code exact}, the text is not in the template, and all of it counts as at its start.
   */
  Markup(
      Liquid liquid,
      String text,
      Spot start,
      boolean exact,
      @Nullable List<LiquidException> warnings) {
    this.liquid = liquid;
    this.text = text;
    this.start = start;
    this.exact = exact;
    this.warnings = warnings;
  }

  Expression expression() {
    try {
      return new StrictReader(this).wholeValue();
    } catch (LiquidException e) {
      sloppy(e);
      return lax().firstValue(e);
    }
  }

  Expression filtered() {
    try {
      return new StrictReader(this).filtered();
    } catch (LiquidException e) {
      sloppy(e);
      return lax().filtered();
    }
  }

  Expression condition() {
    try {
      return strictCondition();
    } catch (LiquidException e) {
      sloppy(e);
      return lax().condition(e);
    }
  }

  Expression strictCondition() {
    return new StrictReader(this).condition();
  }

  /** Reads the values of a {@code when}. */
  List<Expression> alternatives() {
    try {
      return new StrictReader(this).alternatives();
    } catch (LiquidException e) {
      sloppy(e);
      return lax().alternatives(e);
    }
  }

  LoopHead loop(boolean table) {
    try {
      return new StrictReader(this).loop(table);
    } catch (LiquidException e) {
      sloppy(e);
      return lax().loop(e);
    }
  }

  LaxReader lax() {
    return new LaxReader(this);
  }

  /** Throws, reports or drops a syntax problem, as the mode says. */
  void sloppy(LiquidException problem) {
    if (liquid.syntax == Liquid.Syntax.STRICT) {
      throw problem;
    }
    if (liquid.syntax == Liquid.Syntax.WARN && warnings != null) {
      warnings.add(problem);
    }
  }

  Spot spot(int index) {
    return exact ? start.plus(index) : start;
  }

  LiquidException error(int index, String problem, @Nullable String hint) {
    if (warnings == null) {
      // Compiled during a render, which will add the position and the chain.
      return new LiquidException(problem + " in \"" + text + "\"", hint);
    }
    return spot(index).error(problem, hint);
  }
}
