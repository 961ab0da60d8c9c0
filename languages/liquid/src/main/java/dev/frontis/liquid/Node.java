package dev.frontis.liquid;

/** A compiled piece of a template. Must be thread-safe: all state belongs in the context. */
@FunctionalInterface
public interface Node {
  /** Appends this piece's output. */
  void render(Context context, StringBuilder out);
}
