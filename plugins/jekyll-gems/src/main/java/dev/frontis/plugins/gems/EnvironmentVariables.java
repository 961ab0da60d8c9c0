package dev.frontis.plugins.gems;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.SiteHook;
import java.util.Map;
import java.util.TreeMap;

/** The gem jekyll-environment-variables: {@code site.env}, which is empty in a safe build. */
final class EnvironmentVariables implements SiteHook {
  @Override
  public String name() {
    return "jekyll-environment-variables";
  }

  @Override
  public Map<String, ?> variables(Context context) {
    return Map.of("env", context.isSafe() ? Map.of() : new TreeMap<>(System.getenv()));
  }
}
