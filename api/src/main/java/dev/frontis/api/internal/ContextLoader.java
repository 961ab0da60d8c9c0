package dev.frontis.api.internal;

import org.jspecify.annotations.Nullable;

/**
 * Makes a plugin's class loader the thread's while its code runs, since libraries look for their
 * services there.
 */
public final class ContextLoader {
  private ContextLoader() {}

  /** Sets the thread's context class loader, and returns the one to {@link #restore}. */
  public static @Nullable ClassLoader enter(@Nullable ClassLoader loader) {
    ClassLoader outer = Thread.currentThread().getContextClassLoader();
    restore(loader);
    return outer;
  }

  public static void restore(@Nullable ClassLoader outer) {
    Thread.currentThread().setContextClassLoader(outer);
  }
}
