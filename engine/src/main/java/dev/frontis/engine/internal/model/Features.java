package dev.frontis.engine.internal.model;

/** The names of the features that the engine itself acts on. Plugins give the others a meaning. */
public final class Features {
  /** Any key of front matter is the author's own, and any file that is no page is a download. */
  public static final String FREE_FORM = "free-form-sources";

  public static final String RELATIVE_LINKS = "relative-links";
  public static final String OPTIONAL_FRONT_MATTER = "optional-front-matter";
  public static final String DEFAULT_LAYOUTS = "default-layouts";

  private Features() {}
}
