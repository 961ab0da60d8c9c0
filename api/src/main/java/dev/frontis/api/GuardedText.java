package dev.frontis.api;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text that counts a pattern's steps, so that a runaway is stopped alike on every machine. */
final class GuardedText implements CharSequence {
  private static final long BASE_STEPS = 5_000_000;
  private static final long STEPS_PER_CHAR = 20;

  private final String text;
  private long steps;

  private GuardedText(String text) {
    this.text = text;
    this.steps = BASE_STEPS + STEPS_PER_CHAR * text.length();
  }

  static Optional<MatchResult> match(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(new GuardedText(text));
    try {
      return matcher.lookingAt() ? Optional.of(matcher.toMatchResult()) : Optional.empty();
    } catch (StackOverflowError | Runaway e) {
      throw new Runaway("its pattern " + pattern + " ran away on this file and was stopped");
    }
  }

  @Override
  public char charAt(int index) {
    if (--steps < 0) {
      throw new Runaway("out of steps");
    }
    return text.charAt(index);
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return text.substring(start, end);
  }

  @Override
  public String toString() {
    return text;
  }

  /** A pattern took far more steps, or stack, than its input can explain. */
  static final class Runaway extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Runaway(String message) {
      super(message);
    }
  }
}
