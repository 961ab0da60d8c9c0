package dev.frontis.markdown.internal.extend;

import org.jspecify.annotations.Nullable;

/** One dialect's work. Implementations are thread-safe. */
public interface Converter {
  /** Returns HTML, with the {@link Marks} that {@code calls} asks for, if there is one. */
  String toHtml(String markdown, @Nullable Calls calls);

  String smartify(String text);
}
