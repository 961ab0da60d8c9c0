package dev.frontis.plugins.mkdocs.theme;

import dev.frontis.api.site.Context;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a template can ask about the navigation. */
public interface PagePlaces {
  /** Returns the variable {@code nav}. */
  Object nav(Context context);

  /** Returns the attributes that a page has from its place in the navigation. */
  Map<String, @Nullable Object> of(String path, Context context);
}
