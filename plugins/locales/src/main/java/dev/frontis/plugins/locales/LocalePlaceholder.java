package dev.frontis.plugins.locales;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.PermalinkPlaceholder;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;

/**
 * {@code :locale} or {@code :lang} in a permalink: the page's locale, unless that is at the root.
 */
record LocalePlaceholder(String name, Locales locales) implements PermalinkPlaceholder {
  @Override
  public String value(Resource resource, Context context) {
    return Names.normalize(
        locales.prefix(Loose.text(resource.data().get("locale"), locales.usual())));
  }
}
