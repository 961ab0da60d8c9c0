package dev.frontis.engine.internal.conventions.frontis;

import dev.frontis.engine.internal.config.ExtensionRules;
import dev.frontis.engine.internal.conventions.common.Switches;
import dev.frontis.engine.internal.support.Problems;
import java.util.List;
import java.util.Set;

/** The features of Frontis's own sites, which have plain names such as "feed". */
final class FrontisExtensions implements ExtensionRules {
  @Override
  public Set<String> features(Facts facts, Problems problems) {
    return Switches.features(facts, problems);
  }

  @Override
  public void imply(Facts facts, Set<String> on) {
    Switches.imply(facts.config(), on);
    on.addAll(List.of("tables", "data-pages", "prototypes", "pagination", "asset-path"));
  }
}
