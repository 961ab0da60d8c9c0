package dev.frontis.plugins.mkdocs.blog;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Spelling;
import dev.frontis.api.text.Urls;
import dev.frontis.plugins.mkdocs.config.Options;
import dev.frontis.plugins.mkdocs.nav.NavItem;
import dev.frontis.plugins.mkdocs.pages.LocalPages;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out what the theme shows of a post, on its own page and in a list. */
record PostDetails(BlogSettings blog, LocalPages local, Views views, Authors authors) {
  Map<String, Object> inList(Post post) {
    Options options = blog.options();
    Map<String, Object> details =
        common(
            post,
            options.number("post_excerpt_max_authors", 0, 1),
            options.number("post_excerpt_max_categories", 0, 5));
    details.put("separator", blog.separator());
    details.put("pinned", post.isPinned());
    return details;
  }

  Map<String, Object> onItsPage(Post post, @Nullable Post older, @Nullable Post newer) {
    Map<String, Object> details = common(post, Integer.MAX_VALUE, Integer.MAX_VALUE);
    details.put("index", link(views.index.page()));
    details.put("links", links(NavItem.read(post.keys().values().get("links"), "links"), post));
    OffsetDateTime updated = post.updated();
    if (updated != null) {
      details.put("updated", date(updated));
    }
    if (older != null) {
      details.put("previous", link(older.page()));
    }
    if (newer != null) {
      details.put("next", link(newer.page()));
    }
    return details;
  }

  private Map<String, Object> common(Post post, int mostAuthors, int mostCategories) {
    Options options = blog.options();
    Map<String, Object> details = link(post.page());
    details.put("path", post.page().path());
    details.put("url", post.page().url());
    details.put("created", date(post.created()));
    details.put("draft", post.keys().flag("draft", false));
    details.put("minutes", post.keys().number("readtime", 0, 0));
    details.put(
        "words_per_minute",
        options.flag("post_readtime", true)
            ? options.number("post_readtime_words_per_minute", 1, 265)
            : 0);
    List<String> ids = options.flag("authors", true) ? post.authors() : List.of();
    details.put(
        "authors",
        ids.stream().limit(mostAuthors).map(id -> author(authors.get(id, post))).toList());
    List<Map<String, Object>> categories = new ArrayList<>();
    for (String category : post.categories()) {
      View view = views.ofCategory(category);
      if (view != null && categories.size() < mostCategories) {
        categories.add(link(view.page()));
      }
    }
    details.put("categories", categories);
    return details;
  }

  private Map<String, Object> date(OffsetDateTime date) {
    return Map.of(
        "day",
        date.toLocalDate().toString(),
        "text",
        blog.date(date, "post_date_format", "long", local.language()));
  }

  private Map<String, Object> author(Authors.Author author) {
    View profile = views.ofAuthor(author);
    String href =
        author.url().isEmpty() && profile != null ? href(profile.page()) : href(author.url());
    return Map.of(
        "name",
        author.name(),
        "description",
        author.description(),
        "avatar",
        href(author.avatar()),
        "href",
        href);
  }

  private List<Map<String, Object>> links(List<NavItem> items, Post post) {
    List<Map<String, Object>> links = new ArrayList<>();
    for (NavItem item : items) {
      String target = item.target();
      String path = Names.normalize(Urls.decode(target.split("#", 2)[0]));
      Resource page = Urls.isAbsolute(target) ? null : local.byName().get(path);
      Map<String, Object> link =
          page != null ? link(page) : new HashMap<>(Map.of("title", target, "href", href(target)));
      if (page != null && target.contains("#")) {
        link.put("href", href(page) + target.substring(target.indexOf('#')));
      } else if (page == null
          && !Urls.isAbsolute(target)
          && local.context().site().isMarkdown(path)) {
        if (!local.context().site().sources().contains(path)) {
          local
              .context()
              .report(
                  post.keys()
                      .warning(
                          item.at(),
                          "the post links to \"" + target + "\", which is not a page",
                          Spelling.hint(
                              path, local.byName().keySet(), "give its path from docs_dir")));
        }
        continue;
      }
      if (!item.title().isEmpty()) {
        link.put("title", item.title());
      }
      link.put("children", links(item.children(), post));
      links.add(link);
    }
    return links;
  }

  private Map<String, Object> link(Resource page) {
    return new HashMap<>(Map.of("title", LocalPages.title(page), "href", href(page)));
  }

  private String href(Resource page) {
    return local.context().basePath() + page.url();
  }

  /** An address with no host and no slash at its start is one from the top of the site. */
  private String href(String written) {
    if (written.isEmpty() || Urls.isAbsolute(written) || written.startsWith("/")) {
      return written;
    }
    Context context = local.context();
    return context.site().url(Names.normalize(written)).orElse(context.basePath() + "/" + written);
  }
}
