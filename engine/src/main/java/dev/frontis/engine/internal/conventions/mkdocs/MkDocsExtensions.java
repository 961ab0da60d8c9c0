package dev.frontis.engine.internal.conventions.mkdocs;

import dev.frontis.api.site.SiteExtension;
import dev.frontis.engine.internal.conventions.frontis.FrontisExtensions;
import dev.frontis.engine.internal.model.Settings;
import java.util.List;
import java.util.Set;

/** The features of an MkDocs project, some of which act on the rest of its config. */
final class MkDocsExtensions extends FrontisExtensions {
  @Override
  public void imply(Facts facts, Set<String> on) {
    super.imply(facts, on);
    on.addAll(
        List.of(
            "mkdocs-nav",
            "mkdocs-blog-drafts",
            "mkdocs-extra-files",
            "mkdocs-redirect-maps",
            "mkdocs-unused-settings"));
  }

  @Override
  public List<SiteExtension> builtIns(Settings settings) {
    return List.of();
  }
}
