package dev.frontis.engine.internal.read;

import dev.frontis.api.site.PermalinkPlaceholder;
import dev.frontis.api.site.Resource;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.model.Permalinks;
import org.jspecify.annotations.Nullable;

/** Lets permalinks use the site's converters and the placeholders of its plugins. */
record PluggedUrls(Extensions extensions) implements Permalinks.Plugged {
  @Override
  public String outputSuffix(String path) {
    return extensions.outputSuffix(path);
  }

  @Override
  public @Nullable String placeholder(String name, Resource resource) {
    for (PermalinkPlaceholder placeholder : extensions.all(PermalinkPlaceholder.class)) {
      if (placeholder.name().equals(name)) {
        return extensions.require(
            placeholder, extensions.in(resource), c -> placeholder.value(resource, c));
      }
    }
    return null;
  }
}
