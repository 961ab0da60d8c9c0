package dev.frontis.engine.internal.conventions.bridgetown;

import dev.frontis.engine.internal.conventions.Conventions;

/** The conventions of Bridgetown. */
public final class BridgetownSites {
  public static final Conventions CONVENTIONS =
      new Conventions(
          new BridgetownConfig(),
          new BridgetownSources(),
          new BridgetownResources(),
          new BridgetownUrls(),
          new BridgetownTemplates(),
          new BridgetownExtensions());

  private BridgetownSites() {}
}
