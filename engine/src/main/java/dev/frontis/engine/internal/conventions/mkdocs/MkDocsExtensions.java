package dev.frontis.engine.internal.conventions.mkdocs;

import dev.frontis.engine.internal.config.ExtensionRules;
import dev.frontis.engine.internal.conventions.common.Switches;
import dev.frontis.engine.internal.model.Features;
import dev.frontis.engine.internal.support.Problems;
import java.util.Set;

/** The features of an MkDocs project, which the translation of its config lists. */
final class MkDocsExtensions implements ExtensionRules {
  @Override
  public Set<String> features(Facts facts, Problems problems) {
    return Switches.features(facts, problems);
  }

  @Override
  public void imply(Facts facts, Set<String> on) {
    Switches.imply(facts.config(), on);
    on.add(Features.FREE_FORM);
    on.addAll(facts.config().texts("mkdocs.features"));
  }
}
