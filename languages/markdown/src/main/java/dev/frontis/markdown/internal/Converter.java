package dev.frontis.markdown.internal;

/** One dialect's work. Implementations are thread-safe. */
public interface Converter {
  String toHtml(String markdown);

  String smartify(String text);
}
