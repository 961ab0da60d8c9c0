package dev.frontis.liquid;

import org.jspecify.annotations.Nullable;

/** Finds the templates that {@code render} and {@code include} name. Must be thread-safe. */
@FunctionalInterface
public interface Partials {
  /**
   * Returns the template, or null if there is none. This is called at each use, so keep what {@link
   * Context#liquid} has parsed. The name comes from the template and may be any text.
   */
  @Nullable Template find(String name, Context context);
}
