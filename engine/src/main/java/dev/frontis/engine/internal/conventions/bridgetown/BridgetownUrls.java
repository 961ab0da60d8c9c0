package dev.frontis.engine.internal.conventions.bridgetown;

import dev.frontis.api.site.Resource;
import dev.frontis.engine.internal.conventions.common.CommonUrls;
import dev.frontis.engine.internal.conventions.common.PrettyPermalinks;
import dev.frontis.engine.internal.model.Permalinks;
import dev.frontis.engine.internal.model.Settings;

/** Bridgetown's URLs. Its 404 page is a page like any other, and a slug may be empty. */
final class BridgetownUrls extends CommonUrls {
  @Override
  public Permalinks permalinks(Settings settings, Permalinks.Plugged plugged) {
    return new PrettyPermalinks(settings, plugged) {
      @Override
      protected boolean keepsSuffix(Resource page) {
        return false;
      }

      @Override
      protected boolean requiresSlug() {
        return false;
      }
    };
  }
}
