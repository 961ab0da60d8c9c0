package dev.frontis.liquid;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An error or a warning. A filter or a tag throws one without a position; whatever leaves {@link
 * Liquid#parse} or {@link Template#render} has one. Any other exception from a filter, a tag or a
 * lazy value becomes the cause of one of these.
 */
public final class LiquidException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String problem;
  private final @Nullable String hint;
  private final @Nullable Position position;

  /**
   * Null until a render has seen this, which tells a partial's syntax error from a finished one.
   */
  private final @Nullable List<Position> chain;

  /** Creates an error that says what is wrong. */
  public LiquidException(String problem) {
    this(problem, null);
  }

  /** Creates an error that says what is wrong and how to put it right. */
  public LiquidException(String problem, @Nullable String hint) {
    this(problem, hint, null, null, null);
  }

  LiquidException(
      String problem,
      @Nullable String hint,
      @Nullable Position position,
      @Nullable List<Position> chain,
      @Nullable Throwable cause) {
    super(position == null ? problem : position + ": " + problem, cause);
    this.problem = problem;
    this.hint = hint;
    this.position = position;
    this.chain = chain;
  }

  /** Returns what is wrong, without the position that {@link #getMessage} starts with. */
  public String problem() {
    return problem;
  }

  /** Returns how to put it right, if that is known. */
  public @Nullable String hint() {
    return hint;
  }

  /** Returns the name of the template, or an empty string while there is no position. */
  public String template() {
    return position == null ? "" : position.template();
  }

  /** Returns the line of the file, from 1, or 0 while there is no position. */
  public int line() {
    return position == null ? 0 : position.line();
  }

  /** Returns the column, from 1, or 0 while there is no position. */
  public int column() {
    return position == null ? 0 : position.column();
  }

  /** Returns the tags that led to the partial at fault, innermost first; empty outside partials. */
  public List<Position> chain() {
    return chain == null ? List.of() : chain;
  }

  /**
   * Gives an exception the position that it lacks.
   *
   * @param callers the tags that led to {@code here}, or null when parsing
   */
  static LiquidException locate(
      RuntimeException failure, Position here, @Nullable List<Position> callers) {
    if (!(failure instanceof LiquidException known)) {
      String message = failure.getMessage();
      return new LiquidException(
          message == null ? failure.toString() : message, null, here, callers, failure);
    }
    if (known.position == null) {
      return new LiquidException(known.problem, known.hint, here, callers, known.getCause());
    }
    if (known.chain != null || callers == null) {
      return known;
    }
    List<Position> chain = new ArrayList<>(callers);
    chain.add(0, here);
    return new LiquidException(
        known.problem, known.hint, known.position, List.copyOf(chain), known.getCause());
  }
}
