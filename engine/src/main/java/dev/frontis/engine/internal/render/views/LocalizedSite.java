package dev.frontis.engine.internal.render.views;

import dev.frontis.api.FrontMatter;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The variable {@code site} as the pages of one locale see it. */
final class LocalizedSite extends View {
  private final View site;
  private final FrontMatter own;

  LocalizedSite(View site, FrontMatter own) {
    this.site = site;
    this.own = own;
  }

  @Override
  public Collection<String> computedKeys() {
    Set<String> keys = new LinkedHashSet<>(site.computedKeys());
    keys.addAll(site.added().keySet());
    keys.addAll(own.keySet());
    return keys;
  }

  @Override
  public Map<String, Object> stored() {
    return site.stored();
  }

  @Override
  public @Nullable Object value(String key) {
    return own.containsKey(key) ? own.get((Object) key) : site.get(key);
  }
}
