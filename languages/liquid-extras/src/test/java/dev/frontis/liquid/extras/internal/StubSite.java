package dev.frontis.liquid.extras.internal;

import dev.frontis.liquid.Liquid;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;

/** A site at https://example.org/b whose converters only show that they were called. */
record StubSite(boolean isJekyll) implements FilterSite {
  Liquid liquid() {
    Liquid.Builder builder =
        Liquid.builder()
            .dialect(isJekyll ? Liquid.Dialect.JEKYLL : Liquid.Dialect.STANDARD)
            .zone(ZoneId.of("Europe/Paris"));
    FilterStyle style = new FilterStyle(isJekyll, isJekyll, !isJekyll);
    SiteFilters.register(builder, this, style);
    if (!isJekyll) {
      SiteFilters.registerExtras(builder, this, style);
    }
    return builder.build();
  }

  @Override
  public String slugMode() {
    return isJekyll ? "default" : "pretty";
  }

  @Override
  public String url() {
    return "https://example.org";
  }

  @Override
  public String basePath() {
    return "/b/";
  }

  @Override
  public Map<String, Object> config() {
    return Map.of("reading_time_wpm", 4L, "available_locales", List.of("en", "fr"));
  }

  @Override
  public String markdownify(String markdown) {
    return "md:" + markdown;
  }

  @Override
  public String smartify(String text) {
    return "smart:" + text;
  }
}
