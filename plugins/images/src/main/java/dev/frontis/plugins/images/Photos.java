package dev.frontis.plugins.images;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.site.StaticFile;
import dev.frontis.api.text.Lazy;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the image file that an address means, and examines each once in a build. Thread-safe. */
final class Photos {
  private final ImageSettings settings;
  private final Map<String, Lazy<Photo>> examined = new ConcurrentHashMap<>();
  private volatile @Nullable Map<String, String> pathsByUrl;

  Photos(ImageSettings settings) {
    this.settings = settings;
  }

  /**
   * Returns the file of the site or its theme, or null if there is none. A relative address starts
   * from the folder of the page's source, or else from its URL; with no page, from the site's root.
   */
  @Nullable SiteFile find(String address, @Nullable Resource page, Context context) {
    String host = Loose.text(context.config().get("url"), "");
    boolean whole = !host.isEmpty() && address.startsWith(host + "/");
    if (!whole && Urls.isAbsolute(address)) {
      return null;
    }
    String path = Urls.decode(address.substring(whole ? host.length() : 0).split("[?#]", -1)[0]);
    if (page != null && !path.startsWith("/")) {
      SiteFile beside = read(Names.folder(page.path()) + "/" + path, context);
      return beside != null
          ? beside
          : at(Urls.decode(Urls.folder(page.url())) + "/" + path, context);
    }
    SiteFile file = whole ? null : at(path, context);
    String base = Urls.decode(context.basePath()) + "/";
    return file == null && path.startsWith(base)
        ? at(path.substring(base.length()), context)
        : file;
  }

  /** Returns the file that is published at a URL, or else the one with that path in the source. */
  private @Nullable SiteFile at(String url, Context context) {
    Map<String, String> paths = pathsByUrl;
    if (paths == null || paths.isEmpty()) {
      paths = new HashMap<>();
      for (StaticFile file : context.site().files()) {
        paths.put(Names.normalize(Urls.decode(file.url())), file.path());
      }
      pathsByUrl = paths;
    }
    return read(paths.getOrDefault(Names.normalize(url), url), context);
  }

  private static @Nullable SiteFile read(String path, Context context) {
    String normal = Names.normalize(path);
    return normal.isEmpty() || Names.climbs(normal) ? null : context.read(normal).orElse(null);
  }

  /** Returns the query and the fragment of an address, by which a theme may choose an image. */
  static String marks(String address) {
    return address.substring(address.split("[?#]", -1)[0].length());
  }

  /** Returns whether copies of a file may be published, and warns if they may not. */
  static boolean mayShow(SiteFile file, Context context) {
    if (context.mayPublish(file.path())) {
      return true;
    }
    context.report(
        Diagnostic.warning("the image " + file.shown() + " is held back, so no copy is published")
            .withHint(
                "move it out of what is excluded, ignored by git or part of a draft; a folder such"
                    + " as _photos gives copies without the original"));
    return false;
  }

  /** Returns null for a kind of file, such as SVG, that is never resized. */
  @Nullable Photo examine(SiteFile file, Context context) {
    // Whatever it is called, a photo that is not published needs its copies.
    if (Format.named(Names.extension(file.path())) == null
        && (settings.originals() || Positions.formatOf(file) == null)) {
      return null;
    }
    return examined
        .computeIfAbsent(file.path(), path -> new Lazy<>(() -> Photo.of(file, settings, context)))
        .get();
  }
}
