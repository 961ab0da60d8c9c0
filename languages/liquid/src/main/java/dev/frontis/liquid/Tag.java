package dev.frontis.liquid;

/** A custom tag. It is a block tag if it asks for its body. Must be thread-safe. */
@FunctionalInterface
public interface Tag {
  /** Compiles one use of the tag, once, when its template is parsed. */
  Node parse(TagSource source);
}
