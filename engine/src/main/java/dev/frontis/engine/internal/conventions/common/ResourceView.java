package dev.frontis.engine.internal.conventions.common;

import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.engine.internal.render.views.PageView;
import dev.frontis.engine.internal.render.views.Views;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A resource in Bridgetown's vocabulary. Any other key is looked up in its data. */
final class ResourceView extends PageView {
  private static final List<String> KEYS =
      List.of(
          "id",
          "data",
          "content",
          "summary",
          "excerpt",
          "url",
          "relative_url",
          "absolute_url",
          "path",
          "relative_path",
          "date",
          "collection",
          "taxonomies",
          "relations",
          "next",
          "previous",
          "next_resource",
          "previous_resource",
          "all_locales");

  ResourceView(Views views, Resource resource, int index) {
    super(views, resource, index);
  }

  @Override
  public Collection<String> computedKeys() {
    return KEYS;
  }

  @Override
  public @Nullable Object value(String key) {
    return switch (key) {
      case "data" -> resource.data();
      case "content" -> views.bodies.content(index);
      case "summary", "excerpt" -> summary(key);
      case "url" -> resource.url();
      case "relative_url" -> views.settings.basePath() + resource.url();
      case "absolute_url" -> views.settings.url() + views.settings.basePath() + resource.url();
      case "path", "relative_path" -> resource.path();
      case "id" -> "repo://" + resource.collection() + ".collection/" + resource.path();
      case "date" -> date();
      case "collection" -> views.collections().get(resource.collection());
      case "taxonomies" -> views.taxonomies().of(resource);
      case "relations" -> views.relations().of(resource);
      case "all_locales" -> stored().getOrDefault(key, views.translations(index));
      case "next", "next_resource" -> views.neighbour(index, 1);
      case "previous", "previous_resource" -> views.neighbour(index, -1);
      default -> stored().get(key);
    };
  }

  /** Returns the page's own summary, else all before its excerpt separator, else a paragraph. */
  private String summary(String key) {
    if (stored().get(key) != null) {
      return Loose.text(stored().get(key), "");
    }
    String html = views.bodies.content(index);
    String separator =
        Loose.text(
            stored().get("excerpt_separator"), views.settings.config().text("excerpt_separator"));
    int cut = separator.isBlank() ? -1 : html.indexOf(separator);
    if (cut >= 0) {
      return html.substring(0, cut).strip();
    }
    for (int start = html.indexOf("<p>"); start >= 0; ) {
      int end = html.indexOf("</p>", start);
      if (end < 0) {
        break;
      }
      if (hasWords(html, start, end)) {
        return html.substring(start, end + "</p>".length());
      }
      start = html.indexOf("<p>", end);
    }
    return "";
  }

  /** A paragraph of images alone sums nothing up. */
  private static boolean hasWords(String html, int from, int to) {
    boolean inTag = false;
    for (int i = from; i < to; i++) {
      char c = html.charAt(i);
      if (c == '<' || c == '>') {
        inTag = c == '<';
      } else if (!inTag && !Character.isWhitespace(c)) {
        return true;
      }
    }
    return false;
  }
}
