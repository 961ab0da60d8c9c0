package dev.frontis.plugins.mkdocs.blog;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Dates;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.plugins.mkdocs.config.Options;
import dev.frontis.plugins.mkdocs.pages.LocalPages;
import dev.frontis.plugins.mkdocs.pages.PageMatter;
import dev.frontis.plugins.mkdocs.pages.PagePaths;
import dev.frontis.plugins.mkdocs.pages.SlugFunction;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A post of a blog.
 *
 * @param keys its front matter, with what it inherits
 */
record Post(Resource page, Options keys, OffsetDateTime created) {
  /** Pinned posts come first, and then the newest. */
  static final Comparator<Post> ORDER =
      Comparator.comparing(Post::isPinned)
          .thenComparing(post -> post.created().toInstant())
          .reversed();

  static Post of(Resource page, PageMatter matter, Context context) {
    Options keys = matter.options(page, context);
    OffsetDateTime created = created(keys.values());
    if (created == null) {
      throw keys.error(
          "date",
          keys.has("date")
              ? "\"date\" must be a date, or a map with one under \"created\""
              : "a post of the blog needs a date",
          "write \"date: 2024-03-05\" in its front matter");
    }
    return new Post(page, keys, created);
  }

  static @Nullable OffsetDateTime created(FrontMatter keys) {
    return Dates.of(Loose.first(keys.get("date.created"), keys.get("date")), ZoneOffset.UTC);
  }

  @Nullable OffsetDateTime updated() {
    OffsetDateTime date = Dates.of(keys.values().get("date.updated"), ZoneOffset.UTC);
    if (date == null && keys.has("date.updated")) {
      throw keys.error("date.updated", "\"updated\" must be a date", "write it as 2024-03-05");
    }
    return date;
  }

  boolean isPinned() {
    return keys.flag("pin", false);
  }

  List<String> categories() {
    return keys.texts("categories").stream().distinct().toList();
  }

  List<String> authors() {
    return keys.texts("authors").stream().distinct().toList();
  }

  /**
   * Returns the name of the Markdown file whose address the post has.
   *
   * @param heading the Markdown of the heading that opens it, or ""
   */
  String address(BlogSettings blog, String heading, Locale language) {
    Options options = blog.options();
    String name = LocalPages.name(page);
    String file = PagePaths.isIndex(name) ? "index" : Names.stem(name);
    String title = keys.text("title", heading.isEmpty() ? PagePaths.words(file) : heading);
    String slug = keys.text("slug", "");
    List<String> categories =
        categories().stream()
            .limit(options.number("post_url_max_categories", 0, 1))
            .map(SlugFunction.of(options, "categories_slugify")::apply)
            .toList();
    return blog.pageName(
        "post_url_format",
        "{date}/{slug}",
        Map.of(
            "categories",
            String.join("/", categories),
            "date",
            blog.date(created, "post_url_date_format", "yyyy/MM/dd", language),
            "file",
            file,
            "slug",
            slug.isEmpty() ? SlugFunction.of(options, "post_slugify").apply(title) : slug));
  }
}
