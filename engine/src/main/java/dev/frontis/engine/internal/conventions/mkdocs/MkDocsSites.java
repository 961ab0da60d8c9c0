package dev.frontis.engine.internal.conventions.mkdocs;

import dev.frontis.engine.internal.conventions.Conventions;
import dev.frontis.engine.internal.conventions.frontis.FrontisTemplates;

/** The conventions of MkDocs. */
public final class MkDocsSites {
  public static final Conventions CONVENTIONS =
      new Conventions(
          new MkDocsConfig(),
          new MkDocsSources(),
          new MkDocsResources(),
          new MkDocsUrls(),
          new FrontisTemplates(),
          new MkDocsExtensions());

  private MkDocsSites() {}
}
