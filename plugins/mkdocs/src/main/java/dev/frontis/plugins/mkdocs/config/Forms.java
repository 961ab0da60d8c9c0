package dev.frontis.plugins.mkdocs.config;

import dev.frontis.api.FrontMatter;
import java.util.List;
import java.util.Map;

/** Brings the other forms of a config into that of today's {@code mkdocs.yml}. */
public final class Forms {
  private Forms() {}

  /** {@code format} is "mkdocs" or "zensical". */
  public static FrontMatter usual(String format, FrontMatter written) {
    FrontMatter config = format.equals("zensical") ? Zensical.asMkDocs(written) : written;
    if (config.get("pages") instanceof List<?> pages) {
      config = replace(config, "pages", OldPages.asNav(pages));
    }
    Map<String, Map<String, Object>> plugins = Named.in(config.get("plugins"));
    if (plugins.containsKey("macros") || plugins.containsKey("markdownextradata")) {
      Object nav = NavTitles.filled(config, plugins.getOrDefault("macros", Map.of()));
      config = nav == null || nav.equals(config.get("nav")) ? config : replace(config, "nav", nav);
    }
    return config;
  }

  /** Returns the config with another value for a key, which keeps its line. */
  static FrontMatter replace(FrontMatter config, String key, Object value) {
    return FrontMatter.builder()
        .put(key, value, config.position(key).orElse(null), null)
        .putMissing(config)
        .build();
  }
}
