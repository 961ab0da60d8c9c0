package dev.frontis.engine.internal.conventions;

import dev.frontis.engine.internal.config.ConfigRules;

/** A kind of site is recognised by its config, so its other rules load only once it is chosen. */
public interface Kind extends ConfigRules {
  Conventions conventions();
}
