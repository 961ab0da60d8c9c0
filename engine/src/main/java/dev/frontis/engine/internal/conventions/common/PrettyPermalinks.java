package dev.frontis.engine.internal.conventions.common;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Slugs;
import dev.frontis.api.text.Spelling;
import dev.frontis.api.text.Urls;
import dev.frontis.engine.internal.model.Collection;
import dev.frontis.engine.internal.model.FileName;
import dev.frontis.engine.internal.model.Permalinks;
import dev.frontis.engine.internal.model.Place;
import dev.frontis.engine.internal.model.Settings;
import java.time.OffsetDateTime;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** URLs in the styles and with the placeholders that Bridgetown has. */
public class PrettyPermalinks extends Permalinks {
  private static final Map<String, String> STYLES =
      Map.of(
          "pretty", "/:categories/:year/:month/:day/:slug/",
          "pretty_ext", "/:categories/:year/:month/:day/:slug.*",
          "date", "/:categories/:year/:month/:day/:slug.*",
          "simple", "/:categories/:slug/",
          "simple_ext", "/:categories/:slug.*");

  private final String mode;

  protected PrettyPermalinks(Settings settings, Plugged extensions) {
    super(settings, extensions);
    mode = Loose.text(settings.config().get("slugify_mode"), "pretty");
    requireStyle("permalink");
    for (String label : settings.collections().keySet()) {
      requireStyle("collections." + label + ".permalink");
    }
  }

  /** A mistyped style would pass for one URL that all members share. */
  private void requireStyle(String key) {
    String style = settings.config().text(key);
    if (!style.isEmpty()
        && !style.contains("/")
        && !style.contains(":")
        && !STYLES.containsKey(style)) {
      Diagnostic error =
          Diagnostic.error("there is no permalink style \"" + style + "\"")
              .withHint(
                  Spelling.hint(
                      style,
                      new TreeSet<>(STYLES.keySet()),
                      "use pretty or simple, or a pattern such as /blog/:slug/"));
      throw new DiagnosticException(settings.config().at(key, error));
    }
  }

  @Override
  public String url(Resource resource, String folder) {
    // The permalink of a page that stands for many is its generator's to fill in.
    boolean pattern =
        resource.data().get("prototype") instanceof Map<?, ?>
            || resource.data().get("generate") instanceof Map<?, ?>;
    String template = pattern ? "/:path/" : own(resource, template(resource));
    String suffix = extensions.outputSuffix(resource.path());
    boolean html = Names.isHtml("page" + suffix);
    boolean anySuffix = template.endsWith(".*");
    template = template.substring(0, template.length() - (anySuffix ? 2 : 0));
    String written = anySuffix || template.endsWith("/") ? "" : Names.suffix(template);
    String url = Urls.tidy(Urls.encodeKeepingEscapes(expand(template, resource, folder)));
    if (!written.isEmpty()
        || (!anySuffix && Names.file(template).startsWith("."))
        || template.endsWith(":output_ext")) {
      return html && url.endsWith("/index.html") ? Urls.folder(url) : url;
    }
    String bare = url.endsWith("/") ? url.substring(0, url.length() - 1) : url;
    if (html && bare.endsWith("/index")) {
      return Urls.folder(bare);
    }
    return (anySuffix || !html) && !bare.isEmpty() ? bare + suffix : url;
  }

  private String template(Resource resource) {
    String label = resource.collection();
    Collection collection = settings.collections().get(label);
    String style = collection == null ? "" : collection.text("permalink");
    boolean posts = label.equals(Collection.POSTS);
    boolean pages = label.equals(Collection.PAGES);
    if (style.isEmpty() && pages) {
      return keepsSuffix(resource) ? "/:path.*" : "/:path/";
    }
    if (style.isEmpty()) {
      style = posts ? settings.config().text("permalink") : "/:collection/:path/";
    }
    String styled = STYLES.get(style.isEmpty() ? "pretty" : style);
    return styled == null ? style : posts || pages ? styled : "/:collection" + styled;
  }

  @Override
  public String staticUrl(String path, Place place) {
    String collection = place.collection().equals(Collection.PAGES) ? "" : "/" + place.collection();
    return Escapes.urlPath(collection + path.substring(place.folder().length()));
  }

  @Override
  protected @Nullable String value(String name, Resource resource, String folder) {
    String path = resource.path();
    String bare = Names.withoutSuffix(path.endsWith(".liquid") ? Names.withoutSuffix(path) : path);
    OffsetDateTime date = resource.date();

    String value =
        switch (name) {
          case "path" -> path(bare.substring(folder.length()), resource);
          case "name" -> slug(Names.file(bare));
          case "collection" ->
              resource.collection().equals(Collection.PAGES) ? "" : resource.collection();
          case "categories" -> categories(resource);
          case "output_ext" -> extensions.outputSuffix(path);
          case "locale", "lang" -> locale(resource);
          default ->
              ofDate(name, date == null ? settings.resourceRules().dateOfUndated(settings) : date);
        };
    if (value == null && !resource.data().containsKey(name)) {
      throw unknown(name, resource, ", or a key of the page's front matter");
    }
    if (value != null) {
      return value;
    }
    String text = Loose.text(resource.data().get(name), "");
    String slug = slug(text);
    // Without its slug, a page would take the URL of the folder above it.
    if (slug.isEmpty()
        && !text.isBlank()
        && requiresSlug()
        && List.of("slug", "title").contains(name)) {
      Diagnostic error =
          Diagnostic.error("the " + name + " \"" + text + "\" has no letter or digit for the URL")
              .withHint("set \"" + name + "\" or \"permalink\" in the front matter");
      throw new DiagnosticException(settings.at(resource, name, error));
    }
    return slug;
  }

  /** Returns whether a page is not given a folder of its own. Hosts look for /404.html. */
  protected boolean keepsSuffix(Resource page) {
    return Names.withoutSuffix(page.path()).equals("404");
  }

  /** Returns whether a title or slug of which nothing is left for the URL is an error. */
  protected boolean requiresSlug() {
    return true;
  }

  /** A member of a collection owns the folder of which it is the index, or its namesake. */
  @Override
  public @Nullable String folderOwnedBy(Resource resource) {
    String path = resource.path();
    if (resource.collection().equals(Collection.PAGES)) {
      return null;
    }
    return FileName.of(path).slug().equals("index")
        ? Names.folder(path)
        : Names.withoutSuffix(path);
  }

  @Override
  protected Set<String> keysOf(Resource resource) {
    return resource.data().keySet();
  }

  /** A README that is the index of its folder has the slug "index". */
  private static String path(String path, Resource resource) {
    boolean readme =
        Names.file(path).equalsIgnoreCase("README") && "index".equals(resource.data().get("slug"));
    return readme ? Names.join(Names.folder(path), "index") : path;
  }

  private String locale(Resource resource) {
    String locale = Loose.text(resource.data().get("locale"), "");
    return locale.equals(Loose.text(settings.config().get("default_locale"), "en")) ? "" : locale;
  }

  private String categories(Resource resource) {
    Set<String> slugs = new LinkedHashSet<>();
    for (String category : Loose.texts(resource.data().get("categories"))) {
      slugs.add(slug(category));
    }
    return String.join("/", slugs);
  }

  private String slug(String text) {
    return Slugs.slugify(text, mode, false);
  }
}
