package dev.frontis.plugins.images;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Makes threads wait their turn when the photos that they decode would not all fit in the heap. */
final class HeapBudget {
  private final int megabytes;
  private final Semaphore free;

  HeapBudget(long bytes) {
    megabytes = (int) Math.max(1, Math.min(bytes >> 20, 1 << 20));
    free = new Semaphore(megabytes, true);
  }

  boolean holds(long bytes) {
    return bytes >> 20 <= megabytes;
  }

  /** Work that needs more than the whole budget runs alone. */
  <T> T spend(long bytes, Supplier<T> work) {
    int share = (int) Math.min(megabytes, (bytes >> 20) + 1);
    free.acquireUninterruptibly(share);
    try {
      return work.get();
    } finally {
      free.release(share);
    }
  }
}
