package dev.frontis.plugins.mkdocs.blog;

import dev.frontis.api.text.Names;
import dev.frontis.plugins.mkdocs.config.Options;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Locale;
import java.util.Map;

/** The options of one blog, and the paths and dates that follow from them. */
record BlogSettings(Options options) {
  /** Returns the blog's folder, or "" if it is the whole site. */
  String folder() {
    return Names.normalize(options.text("blog_dir", "blog"));
  }

  String postFolder() {
    return path("post_dir", "{blog}/posts");
  }

  String index() {
    return Names.join(folder(), "index.md");
  }

  /** Returns the path that an option gives, in which "{blog}" is the blog's folder. */
  String path(String key, String otherwise) {
    return Names.normalize(options.format(key, otherwise, Map.of("blog", folder())));
  }

  /** Material compares the start of the path, so "posts-old" holds posts too. */
  boolean isPost(String name) {
    return name.startsWith(postFolder()) && !name.equals(index());
  }

  /** Returns the name that a page has in the blog's folder by one of the formats of addresses. */
  String pageName(String key, String otherwise, Map<String, String> fields) {
    String path = Names.normalize(options.format(key, otherwise, fields));
    String name = Names.normalize(Names.join(folder(), path) + ".md");
    if (path.isEmpty() || Names.climbs(name)) {
      throw options.error(
          key,
          "\"" + key + "\" gives the address \"" + path + "\", at which there can be no page",
          "give the post or its category a slug of letters");
    }
    return name;
  }

  String separator() {
    return options.text("post_excerpt_separator", "<!-- more -->");
  }

  /** Writes a date by an option, which has a pattern of CLDR or the name of a length. */
  String date(OffsetDateTime date, String key, String otherwise, Locale language) {
    String format = options.text(key, otherwise);
    try {
      DateTimeFormatter formatter =
          switch (format) {
            case "full", "long", "medium", "short" ->
                DateTimeFormatter.ofLocalizedDate(
                    FormatStyle.valueOf(format.toUpperCase(Locale.ROOT)));
            // Outside quotes, Java gives these signs a meaning that CLDR does not.
            default ->
                DateTimeFormatter.ofPattern(
                    format.contains("'") ? format : format.replaceAll("[\\[\\]{}#]++", "'$0'"));
          };
      return formatter.withLocale(language).format(date.toZonedDateTime());
    } catch (IllegalArgumentException | DateTimeException e) {
      throw options.error(
          key,
          "\"" + format + "\" is not a format of dates",
          "write long, or a pattern such as yyyy/MM/dd");
    }
  }
}
