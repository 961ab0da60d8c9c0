package dev.frontis.plugins.samples.page;

import java.util.Map;

/**
 * A block of Java to check.
 *
 * @param index its place among the listings of its page
 * @param exception the class that it must throw, or "" if any will do
 * @param values what its lines claim to give, by line from 0
 */
public record Sample(
    int index, String text, Mode mode, String exception, Map<Integer, String> values) {
  /** What stands between an expression and its value. */
  public static final String ARROW = "; // => ";

  /** What must become of a sample. */
  public enum Mode {
    RUN,
    THROWS,
    COMPILE_ONLY,
    COMPILE_ERROR
  }

  public boolean is(Mode other) {
    return mode == other;
  }

  public boolean runs() {
    return mode == Mode.RUN || mode == Mode.THROWS;
  }
}
