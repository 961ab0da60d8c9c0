package dev.frontis.engine.internal.render.tags;

/** Which partials a kind of site has. */
public enum PartialStyle {
  /** Includes alone. Each is taken whole, and {@code include} is nil without parameters. */
  INCLUDES,
  /** Components, which may describe themselves in front matter, and then includes. */
  COMPONENTS
}
