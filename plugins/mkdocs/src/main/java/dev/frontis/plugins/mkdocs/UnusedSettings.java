package dev.frontis.plugins.mkdocs;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Loose;
import dev.frontis.plugins.mkdocs.config.Supported;
import dev.frontis.plugins.mkdocs.theme.UnusedLook;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Names, in one warning, all of {@code mkdocs.yml} that has no effect. */
final class UnusedSettings {
  private UnusedSettings() {}

  static void report(Context context) {
    Map<String, List<String>> unused = new LinkedHashMap<>();
    Loose.map(context.config().get("mkdocs"))
        .forEach(
            (key, value) -> {
              List<String> parts = partsOf(key, value);
              if (parts != null ? !parts.isEmpty() : !Supported.KEYS.contains(key)) {
                unused.put(key, parts == null ? List.of() : parts);
              }
            });
    if (unused.isEmpty()) {
      return;
    }
    List<String> said = new ArrayList<>();
    unused.forEach(
        (key, parts) ->
            said.add(parts.isEmpty() ? key : key + " (" + String.join(", ", parts) + ")"));
    Diagnostic warning =
        Diagnostic.warning(
                "Frontis builds in its own theme, and without: " + String.join(", ", said))
            .withHint("Frontis runs no Python; check the pages that rely on these");
    context.report(context.atSetting("mkdocs." + unused.keySet().iterator().next(), warning));
  }

  /** Returns the parts of a setting that are not used, or null if it counts as a whole. */
  private static @Nullable List<String> partsOf(String key, @Nullable Object value) {
    List<String> parts = new ArrayList<>();
    switch (key) {
      case "theme" -> parts.addAll(UnusedLook.inTheme(Loose.map(value)));
      case "extra" -> {
        parts.addAll(Loose.map(value).keySet());
        parts.removeAll(
            List.of(
                "frontis",
                "social",
                "analytics",
                "consent",
                "status",
                "homepage",
                "logo",
                "generator"));
        parts.addAll(UnusedLook.inExtra(Loose.map(value)));
      }
      case "plugins" -> {
        parts.addAll(Loose.map(value).keySet());
        parts.removeAll(Supported.PLUGINS);
      }
      case "markdown_extensions" -> {
        Map<String, Object> on = Loose.map(value);
        parts.addAll(on.keySet());
        parts.removeIf(
            name ->
                name.startsWith("pymdownx.")
                    ? Supported.PYMDOWNX.contains(name.substring("pymdownx.".length()))
                    : Supported.EXTENSIONS.contains(name));
        for (String option : List.of("slugify", "separator", "baselevel")) {
          if (Loose.map(on.get("toc")).containsKey(option)) {
            parts.add("toc." + option);
          }
        }
      }
      default -> {
        return null;
      }
    }
    return parts;
  }
}
