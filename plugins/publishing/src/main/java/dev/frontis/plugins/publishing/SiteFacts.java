package dev.frontis.plugins.publishing;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.StaticFile;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a site says of itself, and its addresses. */
final class SiteFacts {
  private static final String URL_PUNCTUATION = "/-._~!$&'()*+,;=:@%?#[]";

  private final Map<String, Object> config;
  private final String basePath;
  private final Map<String, Object> data;
  private final Map<?, ?> metadata;
  private final FrontMatter localized;
  private final Context context;

  /** Where to look for images beside their pages; null under Jekyll's rules, which do not. */
  private final @Nullable Path source;

  SiteFacts(Context context) {
    this(context, "");
  }

  /** Returns the site as the pages of a locale see it; "" for a site that has no locales. */
  SiteFacts(Context context, String locale) {
    this(
        context,
        context.source(),
        Loose.map(context.data().get("site_metadata")),
        locale.isEmpty() ? FrontMatter.empty() : context.site().localized(locale));
  }

  /** Jekyll's gems read the config alone, and take every image from the site's root. */
  static SiteFacts fromConfig(Context context) {
    return new SiteFacts(context, null, Map.of(), FrontMatter.empty());
  }

  private SiteFacts(
      Context context, @Nullable Path source, Map<?, ?> metadata, FrontMatter localized) {
    this.localized = localized;
    this.context = context;
    config = context.config();
    basePath = context.basePath();
    data = localized.get("data") instanceof FrontMatter own ? own : context.data();
    this.source = source;
    this.metadata = metadata;
  }

  /** Returns a value for the locale, or from the site's metadata file, or else from its config. */
  @Nullable Object get(String key) {
    Object value = localized.containsKey(key) ? localized.get((Object) key) : metadata.get(key);
    if (source == null) {
      return config.get(key); // Jekyll's gems take a blank setting as it is.
    }
    for (Object given : new Object[] {value, config.get(key)}) {
      if (given != null && !(given instanceof String text && text.isBlank())) {
        return given;
      }
    }
    return null;
  }

  /** Returns the locale, or "". */
  String locale() {
    return Loose.orEmpty(localized.get("locale"));
  }

  /** Returns what the URLs of the locale start with, such as "/de"; "" for one at the root. */
  String prefix() {
    return Loose.orEmpty(localized.get("language.prefix"));
  }

  /** Returns one of the theme's words in the locale, or null. */
  @Nullable String word(String key) {
    return Loose.map(data.get("words")).get(key) instanceof String word ? word : null;
  }

  /** Returns the {@link Pages#key} of a URL within the locale, so that its home page has "". */
  String key(String url) {
    String key = Pages.key(url);
    String prefix = prefix();
    return !prefix.isEmpty() && Names.isWithin(key, prefix) ? key.substring(prefix.length()) : key;
  }

  String title() {
    return Loose.orEmpty(Loose.first(get("title"), get("name")));
  }

  /** Returns the scheme and host of the site, or "". */
  String host() {
    return Loose.orEmpty(config.get("url"));
  }

  boolean hasHost() {
    return !host().isEmpty();
  }

  /** Feed readers and search engines take only whole addresses. {@code file} is such as "feed". */
  static void warnIfNoHost(String file, Context context) {
    if (!context.hasUrl()) {
      Diagnostic warning =
          Diagnostic.warning("the " + file + " needs whole addresses, but \"url\" is not set")
              .withHint(
                  "put the site's address in the config, such as \"url: https://example.org\"");
      context.report(context.atSetting(context.config().has(file) ? file : "plugins", warning));
    }
  }

  /** Returns the author of a page as a map: as written there, or looked up in the site's data. */
  Map<?, ?> author(@Nullable Object author, @Nullable Object authors) {
    Object found = Loose.first(author, authors, get("author"));
    if (found instanceof List<?> many) {
      found = many.isEmpty() ? get("author") : many.get(0);
    }
    if (!(found instanceof String name)) {
      return Loose.map(found);
    }
    Map<Object, Object> described = new HashMap<>();
    described.put("name", name);
    described.putAll(Loose.map(Loose.map(data.get("authors")).get(name)));
    return described;
  }

  /** Returns a URL that starts at the host's root; one that names a host stays as it is. */
  String relative(String url) {
    if (Urls.isAbsolute(url)) {
      return url;
    }
    String path = url.startsWith("./") ? url.substring(1) : url.startsWith("/") ? url : "/" + url;
    return encode(basePath + path);
  }

  String absolute(String url) {
    return Urls.isAbsolute(url) ? url : host() + relative(url);
  }

  /**
   * Returns the whole address of a page's image: one that is kept beside the page, or else one from
   * the site's root.
   */
  String image(String written, String sourcePath, String pageUrl) {
    if (source == null || written.startsWith("/") || written.contains("://")) {
      return absolute(written);
    }
    String folder = Names.folder(sourcePath);
    String own = Names.stem(sourcePath).equals("index") ? folder : Names.withoutSuffix(sourcePath);
    String name = Names.normalize(written);
    String kept = Names.join(own, name);
    boolean isKept = !Names.climbs(name) && exists(source, kept);
    if (isKept && pageUrl.endsWith("/")) {
      return absolute(pageUrl + Escapes.urlPath(name));
    }
    String beside = isKept ? kept : Names.normalize(Names.join(folder, written));
    boolean found = !Names.climbs(beside) && exists(source, beside);
    return absolute(found ? published(beside) : written);
  }

  /** A file in a collection may go where a post goes, so only the site knows its URL. */
  private String published(String path) {
    if (("/" + Names.folder(path)).contains("/_")) {
      for (StaticFile file : context.site().files()) {
        if (file.path().equals(path)) {
          return file.url();
        }
      }
    }
    return Escapes.urlPath(path);
  }

  private static boolean exists(Path source, String path) {
    return new File(source.toFile(), path).isFile();
  }

  /** Percent-encodes what a URL cannot hold, and leaves what is encoded already. */
  static String encode(String url) {
    String encoded = Escapes.percentEncode(url, URL_PUNCTUATION);
    for (int at = encoded.indexOf('%'); at >= 0; at = encoded.indexOf('%', at + 1)) {
      if (!isHex(encoded, at + 1) || !isHex(encoded, at + 2)) {
        encoded = encoded.substring(0, at + 1) + "25" + encoded.substring(at + 1);
      }
    }
    return encoded;
  }

  static String withoutIndex(String url) {
    return url.endsWith("/index.html") ? url.substring(0, url.length() - 10) : url;
  }

  private static boolean isHex(String text, int at) {
    return at < text.length() && Character.digit(text.charAt(at), 16) >= 0;
  }
}
