package dev.frontis.engine.internal.model;

/** The names of the features that the engine itself acts on. Plugins give the others a meaning. */
public final class Features {
  public static final String RELATIVE_LINKS = "relative-links";
  public static final String OPTIONAL_FRONT_MATTER = "optional-front-matter";
  public static final String DEFAULT_LAYOUTS = "default-layouts";

  private Features() {}
}
