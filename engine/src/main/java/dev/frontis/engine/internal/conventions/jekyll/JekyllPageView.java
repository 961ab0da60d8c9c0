package dev.frontis.engine.internal.conventions.jekyll;

import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import dev.frontis.engine.internal.render.views.PageView;
import dev.frontis.engine.internal.render.views.Views;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A page or a document in Jekyll's vocabulary. */
final class JekyllPageView extends PageView {
  private static final List<String> PAGE_KEYS =
      List.of("content", "dir", "excerpt", "name", "path", "url");
  private static final List<String> DOCUMENT_KEYS =
      List.of(
          "path",
          "relative_path",
          "id",
          "url",
          "date",
          "collection",
          "name",
          "content",
          "excerpt",
          "output",
          "next",
          "previous");

  private final boolean document;

  JekyllPageView(Views views, Resource resource, int index) {
    super(views, resource, index);
    document = views.settings.collectionOf(resource) != null;
  }

  @Override
  public Collection<String> computedKeys() {
    return document ? DOCUMENT_KEYS : PAGE_KEYS;
  }

  @Override
  public @Nullable Object value(String key) {
    return switch (key) {
      case "url" -> resource.url();
      case "content" -> views.bodies.content(index);
      case "excerpt" -> excerpt();
      default -> document ? ofDocument(key) : ofPage(key);
    };
  }

  private @Nullable String excerpt() {
    Object own = stored().get("excerpt");
    if (own != null) {
      return Loose.text(own, "");
    }
    boolean wanted = document || views.settings.config().flag("page_excerpts", false);
    return wanted ? views.bodies.excerpt(index) : null;
  }

  private @Nullable Object ofPage(String key) {
    return switch (key) {
      case "dir" -> Urls.folder(resource.url());
      case "name" -> Names.file(pagePath());
      case "path" -> stored().getOrDefault("path", pagePath());
      default -> stored().get(key);
    };
  }

  /**
   * A generated page may name its source before a "#", for messages. Templates are not shown it.
   */
  private String pagePath() {
    String path = resource.path();
    return views.isGenerated(index) && !resource.variables().containsKey("paginator")
        ? path.substring(path.lastIndexOf('#') + 1)
        : path;
  }

  @Override
  public String toString() {
    String output = document ? views.bodies.output(index) : null;
    return output != null ? output : super.toString();
  }

  private @Nullable Object ofDocument(String key) {
    return switch (key) {
      case "path", "relative_path" -> views.inCollections(resource.path());
      case "id" -> id();
      case "date" -> date();
      case "collection" -> resource.collection();
      case "name" -> stored().getOrDefault("name", Names.file(resource.path()));
      case "output" -> views.bodies.output(index);
      case "next" -> views.neighbour(index, 1);
      case "previous" -> views.neighbour(index, -1);
      default -> stored().get(key);
    };
  }
}
