package dev.frontis.engine.internal.conventions.jekyll;

import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Placeholders;
import dev.frontis.api.text.Slugs;
import dev.frontis.api.text.Urls;
import dev.frontis.engine.internal.model.Collection;
import dev.frontis.engine.internal.model.Permalinks;
import dev.frontis.engine.internal.model.Place;
import dev.frontis.engine.internal.model.Settings;
import java.time.OffsetDateTime;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** URLs as Jekyll makes them. */
final class JekyllPermalinks extends Permalinks {
  private static final Map<String, String> STYLES =
      Map.of(
          "date", "/:categories/:year/:month/:day/:title:output_ext",
          "pretty", "/:categories/:year/:month/:day/:title/",
          "ordinal", "/:categories/:year/:y_day/:title:output_ext",
          "weekdate", "/:categories/:year/W:week/:short_day/:title:output_ext",
          "none", "/:categories/:title:output_ext");

  private final String posts;

  /** How the site's style ends a URL, which pages and collections follow. */
  private final String ending;

  JekyllPermalinks(Settings settings, Plugged extensions) {
    super(settings, extensions);
    String style = settings.config().text("permalink");
    posts = STYLES.getOrDefault(style, style);
    boolean suffixed = posts.endsWith(":output_ext") && !style.equals("weekdate");
    ending = posts.endsWith("/") ? "/" : suffixed ? ":output_ext" : "";
  }

  @Override
  public String url(Resource resource, String folder) {
    Collection collection = settings.collectionOf(resource);
    String template;
    if (collection != null) {
      template = template(collection);
    } else if (!Names.isHtml("page" + extensions.outputSuffix(resource.path()))) {
      template = "/:path/:basename:output_ext";
    } else {
      template =
          Names.stem(resource.path()).equals("index") ? "/:path/" : "/:path/:basename" + ending;
    }
    return tidy(expand(own(resource, template), resource, folder));
  }

  /** Jekyll takes "a%20b.png" for a name that is encoded already, and writes "a b.png". */
  @Override
  public String looseUrl(String path) {
    return "/" + Urls.encodeKeepingEscapes(path);
  }

  private String template(Collection collection) {
    boolean isPosts = collection.label().equals(Collection.POSTS);
    return Loose.text(
        collection.metadata().get("permalink"), isPosts ? posts : "/:collection/:path" + ending);
  }

  private static String tidy(String url) {
    return Urls.tidy(("/" + url).replace("..", "/").replace("./", ""));
  }

  @Override
  public String staticUrl(String path, Place place) {
    Collection collection = settings.collections().get(place.collection());
    Map<String, String> values =
        Map.of(
            "collection", place.collection(),
            "path", Escapes.urlPath(Names.withoutSuffix(path).substring(place.folder().length())),
            "name", Escapes.urlPath(Names.stem(path)),
            "title", "",
            "output_ext", "");
    String url =
        tidy(Placeholders.expand(collection == null ? "" : template(collection), values::get));
    return (url.endsWith("/") ? url.substring(0, url.length() - 1) : url) + Names.suffix(path);
  }

  @Override
  protected @Nullable String value(String name, Resource resource, String folder) {
    String path = resource.path();
    if (name.equals("output_ext")) {
      return extensions.outputSuffix(path);
    }
    if (folder.isEmpty()) {
      return name.equals("path")
          ? Names.folder(path)
          : name.equals("basename") ? Names.stem(path) : null;
    }
    String slug = Loose.text(resource.data().get("slug"), Names.stem(path));
    OffsetDateTime date = resource.date();
    String value =
        switch (name) {
          case "collection" -> resource.collection();
          case "path" -> Names.withoutSuffix(path).substring(folder.length());
          case "name" -> Slugs.slugify(Names.stem(path), "default", false);
          case "title" -> Slugs.slugify(slug, "pretty", true);
          case "slug" -> Slugs.slugify(slug, "default", false);
          case "categories" -> categories(resource, false);
          case "slugified_categories" -> categories(resource, true);
          default -> ofDate(name, date == null ? settings.time() : date);
        };
    if (value == null) {
      throw unknown(name, resource, "");
    }
    return value;
  }

  private static String categories(Resource resource, boolean slugified) {
    Set<String> names = new LinkedHashSet<>();
    for (String category : Loose.texts(resource.data().get("categories"))) {
      names.add(
          slugified
              ? Slugs.slugify(category, "default", false)
              : category.toLowerCase(Locale.ROOT));
    }
    return String.join("/", names);
  }
}
