package dev.frontis.engine.testing;

import java.time.Duration;

/** Waits for something that happens on another thread, however slow the machine is. */
public final class Eventually {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  /** Assertions that may not hold yet. */
  public interface Check {
    void run() throws Exception;
  }

  private Eventually() {}

  /** Repeats {@code check} until it passes, and throws its last failure if it never does. */
  public static void passes(Check check) {
    long start = System.nanoTime();
    try {
      for (long pause = 5; ; pause = Math.min(pause + 5, 200)) {
        try {
          check.run();
          return;
        } catch (AssertionError e) {
          if (System.nanoTime() - start > PATIENCE.toNanos()) {
            throw e;
          }
        }
        Thread.sleep(pause);
      }
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }
}
