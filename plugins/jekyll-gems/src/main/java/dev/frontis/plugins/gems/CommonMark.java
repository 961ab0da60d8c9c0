package dev.frontis.plugins.gems;

import dev.frontis.api.site.ConfigHook;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Loose;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The gems jekyll-commonmark and jekyll-commonmark-ghpages: their settings, in the terms of
 * Frontis's Markdown.
 */
public final class CommonMark implements ConfigHook {
  @Override
  public String name() {
    return "commonmark";
  }

  @Override
  public Map<String, ?> configure(Context context) {
    String processor = Loose.text(context.config().get("markdown"), "");
    boolean pages = processor.equalsIgnoreCase("CommonMarkGhPages");
    if (!context.features().contains("jekyll")
        || !(pages || processor.equalsIgnoreCase("CommonMark"))) {
      return Map.of();
    }
    List<String> options =
        Loose.texts(context.settings().get("options")).stream()
            .map(option -> option.toUpperCase(Locale.ROOT))
            .toList();
    boolean extended =
        pages
            || options.contains("FOOTNOTES")
            || !Loose.texts(context.settings().get("extensions")).isEmpty();
    return Map.of(
        "markdown",
        Map.of(
            "processor",
            processor,
            "dialect",
            extended ? "gfm" : "commonmark",
            "smart_quotes",
            options.contains("SMART"),
            "hard_wrap",
            options.contains("HARDBREAKS"),
            "highlighting",
            true));
  }
}
