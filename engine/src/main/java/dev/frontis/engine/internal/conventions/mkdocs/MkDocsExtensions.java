package dev.frontis.engine.internal.conventions.mkdocs;

import dev.frontis.engine.internal.config.ExtensionRules;
import dev.frontis.engine.internal.conventions.common.Switches;
import dev.frontis.engine.internal.support.Problems;
import java.util.List;
import java.util.Set;

/** The features of an MkDocs project, some of which act on the rest of its config. */
final class MkDocsExtensions implements ExtensionRules {
  @Override
  public Set<String> features(Facts facts, Problems problems) {
    return Switches.features(facts, problems);
  }

  @Override
  public void imply(Facts facts, Set<String> on) {
    Switches.imply(facts.config(), on);
    on.addAll(
        List.of(
            "asset-path",
            "mkdocs-nav",
            "mkdocs-blog-drafts",
            "mkdocs-extra-files",
            "mkdocs-redirect-maps",
            "mkdocs-unused-settings"));
  }
}
