package dev.frontis.engine.internal.conventions.jekyll;

import dev.frontis.engine.internal.conventions.Conventions;

/** The conventions of Jekyll. */
public final class JekyllSites {
  public static final Conventions CONVENTIONS =
      new Conventions(
          new JekyllConfig(),
          new JekyllSources(),
          new JekyllResources(),
          new JekyllUrls(),
          new JekyllTemplates(),
          new JekyllExtensions());

  private JekyllSites() {}
}
