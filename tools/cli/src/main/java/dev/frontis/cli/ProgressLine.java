package dev.frontis.cli;

import dev.frontis.cli.terminal.Terminal;
import dev.frontis.engine.BuildOptions;
import java.util.concurrent.atomic.AtomicLong;

/** Counts a long build's files on a terminal. A short build ends before it shows. Thread-safe. */
final class ProgressLine implements BuildOptions.Progress {
  private static final long DELAY_NANOS = 400_000_000;
  private static final long INTERVAL_NANOS = 100_000_000;

  private final Terminal terminal;
  private final AtomicLong due = new AtomicLong(System.nanoTime() + DELAY_NANOS);

  ProgressLine(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void update(int done, int total) {
    long now = System.nanoTime();
    long next = due.get();
    if (now - next >= 0 && due.compareAndSet(next, now + INTERVAL_NANOS)) {
      terminal.status("Building: " + done + " of " + total + " files");
    }
  }
}
