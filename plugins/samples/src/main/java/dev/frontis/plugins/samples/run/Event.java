package dev.frontis.plugins.samples.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;

/**
 * What the runner tells of a program.
 *
 * @param number the index of a sample, a line or a file; for an exception and for all that stops a
 *     program, the line of its source, or 0
 */
public record Event(Kind kind, int number, String text) {
  /** Marks a line of the runner's among whatever else its JVM prints. */
  static final String SIGN = "\u0001frontis ";

  /** What happened. From {@link #DONE} on, it is the last event of a program. */
  public enum Kind {
    BEGAN,
    VALUE,
    CAUGHT,
    /** The text is what the sample printed. */
    ENDED,
    WROTE,
    WROTE_NOTHING,
    /** The number is 1 if the program has left threads or processes, and else 0. */
    DONE,
    THREW,
    RETURNED,
    EXITED,
    READ_INPUT,
    FLOODED,
    TIMED_OUT,
    DIED
  }

  boolean isLast() {
    return kind.compareTo(Kind.DONE) >= 0;
  }

  String line() {
    return SIGN
        + kind
        + " "
        + number
        + " "
        + Base64.getEncoder().encodeToString(text.getBytes(UTF_8));
  }

  static Event of(String line) {
    String[] parts = line.substring(SIGN.length()).split(" ", 3);
    return new Event(
        Kind.valueOf(parts[0]),
        Integer.parseInt(parts[1]),
        new String(Base64.getDecoder().decode(parts[2]), UTF_8));
  }
}
