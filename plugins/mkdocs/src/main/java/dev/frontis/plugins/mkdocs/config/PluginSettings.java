package dev.frontis.plugins.mkdocs.config;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.text.Loose;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the plugins whose work Frontis's own plugins do into their settings. */
final class PluginSettings {
  private PluginSettings() {}

  /** Returns the project as it is once the plugin {@code offline} has set its addresses. */
  static FrontMatter offline(FrontMatter written) {
    return enabled("offline", written) == null
        ? written
        : written.with("use_directory_urls", false);
  }

  static void translate(FrontMatter written, FrontMatter.Builder out) {
    Map<String, Object> settings = new LinkedHashMap<>();
    if (Loose.flag(Loose.map(enabled("minify", written)).get("minify_html"), false)) {
      settings.put("minify", Map.of("html", true));
    }
    Map<String, Object> i18n = enabled("i18n", written);
    if (i18n != null) {
      settings.putAll(Languages.of(i18n).settings(written));
    }
    for (Map.Entry<String, Object> setting : settings.entrySet()) {
      out.put(setting.getKey(), setting.getValue(), written.position("plugins").orElse(null), null);
    }
  }

  private static @Nullable Map<String, Object> enabled(String plugin, FrontMatter written) {
    Map<String, Object> options = Named.in(written.get("plugins")).get(plugin);
    return options != null && Loose.flag(options.get("enabled"), true) ? options : null;
  }
}
