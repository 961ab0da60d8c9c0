package dev.frontis.engine.internal.conventions.jekyll;

import dev.frontis.api.FrontMatter;
import dev.frontis.engine.internal.model.Settings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The settings that templates can read in any Jekyll site, though its config does not set them. */
final class JekyllSettings {
  private JekyllSettings() {}

  static FrontMatter unset(Settings settings) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("source", settings.places().source().toString());
    values.put("encoding", "utf-8");
    values.put("host", "127.0.0.1");
    values.put("port", "4000");
    values.put("limit_posts", 0L);
    values.put("plugins_dir", "_plugins");
    for (String key : List.of("future", "unpublished", "safe", "lsi", "incremental")) {
      values.put(key, false);
    }
    for (String key : List.of("plugins", "defaults", "exclude")) {
      values.put(key, List.of());
    }
    Map<String, Object> kramdown = new LinkedHashMap<>();
    kramdown.put("input", "GFM");
    kramdown.put("auto_ids", true);
    kramdown.put("hard_wrap", false);
    kramdown.put("toc_levels", List.of(1L, 2L, 3L, 4L, 5L, 6L));
    values.put("kramdown", kramdown);
    return FrontMatter.of(values);
  }
}
