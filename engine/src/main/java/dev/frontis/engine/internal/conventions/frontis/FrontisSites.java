package dev.frontis.engine.internal.conventions.frontis;

import dev.frontis.engine.internal.conventions.Conventions;

/** The conventions of Frontis's own sites, and of a folder that has no config at all. */
public final class FrontisSites {
  public static final Conventions CONVENTIONS =
      new Conventions(
          new FrontisConfig(),
          new FrontisSources(),
          new FrontisResources(),
          new FrontisUrls(),
          new FrontisTemplates(),
          new FrontisExtensions());

  private FrontisSites() {}
}
