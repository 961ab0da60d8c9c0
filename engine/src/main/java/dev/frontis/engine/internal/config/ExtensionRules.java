package dev.frontis.engine.internal.config;

import dev.frontis.engine.internal.files.Folder;
import dev.frontis.engine.internal.model.Config;
import dev.frontis.engine.internal.support.Problems;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which features a kind of site has. */
public interface ExtensionRules {
  /**
   * What decides the features of a site.
   *
   * @param site the folder that holds the config
   * @param supplied the names of the plugins' extensions, and the features that they supply
   */
  record Facts(Config config, Folder site, Themes.@Nullable Theme theme, Set<String> supplied) {}

  /**
   * Returns the features that the site asks for, and reports those that it asks for in vain.
   * Plugins see this list whole, so a feature that is new to Frontis belongs in {@link #imply}.
   */
  Set<String> features(Facts facts, Problems problems);

  /** Turns a copy of the {@link #features} into those that are in effect. */
  void imply(Facts facts, Set<String> on);
}
