package dev.frontis.engine.internal.watch;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Gathers file events into batches, so that a save, or a checkout, is one change. Thread-safe. */
final class Batches {
  /**
   * The events of one change.
   *
   * @param incomplete whether events were lost, so that anything may have changed
   * @param count how many events there have been in all, up to and with these
   */
  record Batch(Set<Path> paths, boolean incomplete, long count) {}

  // Long enough to span the steps of an editor's save, short enough not to be felt.
  private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(12);
  private static final long LONGEST_NANOS = TimeUnit.MILLISECONDS.toNanos(400);

  private final Set<Path> paths = new HashSet<>();
  private boolean incomplete;
  private long latest;
  private long count;
  private long handled = -1;
  private boolean closed;

  synchronized void add(Path path) {
    paths.add(path);
    arrived();
  }

  synchronized void lose() {
    incomplete = true;
    arrived();
  }

  private boolean isPending() {
    return incomplete || !paths.isEmpty();
  }

  /** Returns whether {@code millis} pass with no event. */
  synchronized boolean staysQuiet(long millis) throws InterruptedException {
    long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    while (!closed && !isPending() && end - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
    }
    return !closed && !isPending();
  }

  /** Waits for an event, and then for a pause in the events. Returns null once closed. */
  synchronized @Nullable Batch take() throws InterruptedException {
    while (!closed && !isPending()) {
      wait();
    }
    long first = System.nanoTime();
    for (long left = patience(first); left > 0 && !closed; left = patience(first)) {
      TimeUnit.NANOSECONDS.timedWait(this, left);
    }
    Batch batch = new Batch(Set.copyOf(paths), incomplete, count);
    paths.clear();
    incomplete = false;
    return closed ? null : batch;
  }

  /** Returns whether an event has come since a batch, or this has been closed. */
  synchronized boolean isPast(Batch batch) {
    return closed || count > batch.count();
  }

  synchronized void handled(Batch batch) {
    handled = batch.count();
    notifyAll();
  }

  /** Waits until the events so far have been handled. Later ones do not prolong the wait. */
  synchronized void awaitHandled() throws InterruptedException {
    long wanted = count;
    while (!closed && handled < wanted) {
      wait();
    }
  }

  synchronized void close() {
    closed = true;
    notifyAll();
  }

  private long patience(long first) {
    long now = System.nanoTime();
    return Math.min(latest + QUIET_NANOS - now, first + LONGEST_NANOS - now);
  }

  private void arrived() {
    latest = System.nanoTime();
    count++;
    notifyAll();
  }
}
