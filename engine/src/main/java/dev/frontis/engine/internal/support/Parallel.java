package dev.frontis.engine.internal.support;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Spreads a loop over all cores, on threads of its own that end with it. */
public final class Parallel {
  /** Templates and Markdown recurse up to their limits, and a page can render another. */
  public static final long STACK_BYTES = 256L << 20;

  private Parallel() {}

  /** Returns the results that are not null, in the order of their items. */
  public static <T, R> List<R> map(List<T> items, Function<T, @Nullable R> work) {
    AtomicReferenceArray<@Nullable R> slots = new AtomicReferenceArray<>(items.size());
    each(items.size(), i -> slots.set(i, work.apply(items.get(i))));
    List<R> results = new ArrayList<>(items.size());
    for (int i = 0; i < items.size(); i++) {
      R result = slots.get(i);
      if (result != null) {
        results.add(result);
      }
    }
    return results;
  }

  /**
   * Runs {@code work} for 0 to {@code count - 1}, started in that order; the first throw ends it.
   */
  public static void each(int count, IntConsumer work) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Runnable loop =
        () -> {
          try {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
              work.accept(i);
            }
          } catch (Throwable e) {
            failure.compareAndSet(null, e);
            next.set(count);
          }
        };
    Thread[] threads = new Thread[Math.min(count, Runtime.getRuntime().availableProcessors())];
    for (int i = 0; i < threads.length; i++) {
      threads[i] = new Thread(null, loop, "frontis-worker-" + i, STACK_BYTES);
      threads[i].setDaemon(true);
      threads[i].start();
    }
    join(threads);
    if (failure.get() instanceof RuntimeException e) {
      throw e;
    }
    if (failure.get() instanceof Error e) {
      throw e;
    }
    if (failure.get() != null) {
      throw new IllegalStateException(failure.get());
    }
  }

  /** An interrupt is passed on after the work, so that no worker outlives its build. */
  private static void join(Thread[] threads) {
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
