package dev.frontis.plugins.mkdocs.rss;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.html.Html;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import dev.frontis.plugins.mkdocs.config.Options;
import dev.frontis.plugins.mkdocs.pages.Excerpt;
import java.net.URLConnection;
import java.net.URLEncoder;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A page as a feed lists it.
 *
 * @param keys its front matter, with what it inherits
 * @param options those of the plugin
 */
record Entry(
    Resource page,
    FrontMatter keys,
    OffsetDateTime created,
    OffsetDateTime updated,
    Options options) {
  /** The picture of an entry; {@code bytes} is 0 for one that lies on another host. */
  record Picture(String url, String type, long bytes) {}

  static String home(Context context) {
    return host(context) + context.basePath();
  }

  private static String host(Context context) {
    return Loose.orEmpty(context.config().get("url"));
  }

  String id(Context context) {
    return home(context) + page.url();
  }

  String link(Context context) {
    StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
    Loose.map(options.values().get("url_parameters"))
        .forEach(
            (name, value) ->
                query.add(
                    URLEncoder.encode(name, UTF_8)
                        + "="
                        + URLEncoder.encode(Loose.text(value, ""), UTF_8)));
    return id(context) + query;
  }

  List<String> authors() {
    List<Object> ofPost = Loose.items(Loose.map(page.variables().get("blog_post")).get("authors"));
    if (keys.get("author") == null
        && !ofPost.isEmpty()
        && options.flag("use_material_blog", true)) {
      return ofPost.stream().map(author -> Loose.orEmpty(Loose.map(author).get("name"))).toList();
    }
    return Loose.texts(Loose.first(keys.get("author"), keys.get("authors")));
  }

  List<String> categories() {
    return options.texts("categories").stream()
        .flatMap(key -> Loose.texts(keys.get(key)).stream())
        .sorted()
        .toList();
  }

  /** Returns HTML: the whole page, its description, its excerpt or its first words. */
  String description(Context context) {
    int most = options.number("abstract_chars_count", -1, 160);
    String written =
        Loose.text(Loose.first(keys.get("rss.feed_description"), keys.get("description")), "");
    if (most >= 0 && !written.isEmpty()) {
      return Escapes.html(written);
    }
    String content = context.site().content(page);
    String delimiter = most < 0 ? "" : options.text("abstract_delimiter", "<!-- more -->");
    if (most < 0 || (!delimiter.isEmpty() && content.contains(delimiter))) {
      Html html = Html.of(Excerpt.before(delimiter, content));
      Excerpt.anchor(html, host(context), context.basePath() + page.url());
      return html.edited().toString().strip();
    }
    String words = context.html(content).words().strip();
    if (most == 0 || words.codePointCount(0, words.length()) <= most) {
      return most == 0 ? "" : Escapes.html(words);
    }
    return Escapes.html(words.substring(0, words.offsetByCodePoints(0, Math.max(most - 3, 0))))
        + "...";
  }

  @Nullable Picture picture(Context context) {
    String written =
        Loose.text(Loose.first(keys.get("image"), keys.get("illustration")), "").strip();
    if (written.isEmpty()) {
      return null;
    }
    String type =
        Objects.requireNonNullElse(
            URLConnection.guessContentTypeFromName(written.split("\\?", 2)[0]), "image/*");
    if (Urls.isAbsolute(written)) {
      return new Picture(written, type, 0);
    }
    for (String folder : List.of(Names.folder(page.path()), "")) {
      String path = Names.normalize(folder + "/" + written);
      Optional<String> url = context.site().url(path);
      if (url.isPresent()) {
        return new Picture(
            host(context) + url.get(), type, context.read(path).map(SiteFile::size).orElse(0L));
      }
    }
    return new Picture(home(context) + Urls.tidy(Urls.encodeKeepingEscapes(written)), type, 0);
  }
}
