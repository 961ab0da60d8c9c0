package dev.frontis.engine.internal.conventions.mkdocs;

import dev.frontis.api.site.SiteExtension;
import dev.frontis.engine.internal.conventions.frontis.FrontisExtensions;
import dev.frontis.engine.internal.model.Settings;
import java.util.List;

/** The features of an MkDocs project, and the extensions that act on the rest of its config. */
final class MkDocsExtensions extends FrontisExtensions {
  @Override
  public List<SiteExtension> builtIns(Settings settings) {
    return List.of(
        new MkDocsNavigation(settings), new ExtraFiles(settings), new RedirectMaps(settings));
  }
}
