package dev.frontis.plugins.theme;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.SiteHook;
import java.util.Map;

/**
 * Asks the built-in theme for a sidebar of plain lists. A site's copy of the style sheet from a
 * release whose sections did not fold has no rules for their arrows.
 */
final class PlainSidebar implements SiteHook {
  @Override
  public String name() {
    return "plain_sidebar";
  }

  @Override
  public Map<String, ?> variables(Context context) {
    return Map.of("theme_plain_sidebar", true);
  }
}
