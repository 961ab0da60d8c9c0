package dev.frontis.plugins.mkdocs.jinja;

import org.jspecify.annotations.Nullable;

/** A function that templates may call. */
public interface Callable {
  @Nullable Object call(Arguments arguments);
}
