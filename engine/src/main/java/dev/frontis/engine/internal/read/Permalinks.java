package dev.frontis.engine.internal.read;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.PermalinkPlaceholder;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.engine.internal.config.Settings;
import dev.frontis.engine.internal.extensions.Extensions;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives resources their URLs, by the rules of one kind of site. */
abstract sealed class Permalinks permits JekyllPermalinks, PrettyPermalinks {
  final Settings settings;
  final Extensions extensions;
  private final Map<String, PermalinkPlaceholder> custom = new HashMap<>();

  Permalinks(Settings settings, Extensions extensions) {
    this.settings = settings;
    this.extensions = extensions;
    for (PermalinkPlaceholder placeholder : extensions.all(PermalinkPlaceholder.class)) {
      custom.put(placeholder.name(), placeholder);
    }
  }

  static Permalinks of(Settings settings, Extensions extensions) {
    return settings.isJekyll()
        ? new JekyllPermalinks(settings, extensions)
        : new PrettyPermalinks(settings, extensions);
  }

  /** Returns the URL of a resource whose collection lies in {@code folder}. */
  abstract String url(Resource resource, String folder);

  /** Returns the URL of a static file in the folder of a collection. */
  abstract String staticUrl(String path, Selection.Place place);

  /** Returns what a placeholder stands for, not yet encoded, or null if it is not known. */
  abstract @Nullable String value(String name, Resource resource, String folder);

  /** Returns the permalink in the front matter, or {@code fallback}. */
  static String own(Resource resource, String fallback) {
    String permalink = Loose.text(resource.data().get("permalink"), "");
    return permalink.isEmpty() ? fallback : permalink;
  }

  final String expand(String template, Resource resource, String folder) {
    return Placeholders.expand(
        template,
        settings.isJekyll() ? Set.of() : resource.data().keySet(),
        name -> {
          PermalinkPlaceholder placeholder = custom.get(name);
          String value =
              placeholder == null
                  ? value(name, resource, folder)
                  : extensions.require(
                      placeholder, extensions.in(resource), c -> placeholder.value(resource, c));
          return value == null ? null : Escapes.urlPath(value);
        });
  }

  final DiagnosticException unknown(String name, Resource resource) {
    Diagnostic error =
        Diagnostic.error("the permalink has an unknown placeholder, :" + name)
            .withHint(
                "use :path, :name, :slug, :title, :collection, :categories, :year, :month or :day"
                    + (settings.isJekyll() ? "" : ", or a key of the page's front matter"));
    return new DiagnosticException(settings.at(resource, "permalink", error));
  }
}
