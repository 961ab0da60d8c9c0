package dev.frontis.plugins.mkdocs.blog;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Pager;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Names;
import dev.frontis.plugins.mkdocs.config.Options;
import dev.frontis.plugins.mkdocs.pages.LocalPages;
import dev.frontis.plugins.mkdocs.pages.PagePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A page that lists posts: the blog's index, a period of its archive, a category or an author.
 *
 * @param kind what the names of its own options start with, such as "archive"
 */
record View(String kind, String name, Resource page, List<Post> posts) {
  private static final List<String> PAGINATOR =
      List.of(
          "page",
          "total_pages",
          "previous_page",
          "previous_page_path",
          "next_page",
          "next_page_path");

  String title() {
    return LocalPages.title(page);
  }

  /** Returns its numbered pages. {@code describe} gives what the theme shows of a post. */
  List<Resource> pages(
      BlogSettings blog, LocalPages local, Function<Post, Map<String, Object>> describe) {
    Options options = blog.options();
    int most =
        options.flag(kind + "_pagination", options.flag("pagination", true))
            ? options.number(
                kind + "_pagination_per_page", 1, options.number("pagination_per_page", 1, 10))
            : Integer.MAX_VALUE;
    boolean toc = options.flag(kind + "_toc", options.flag("blog_toc", false));
    Pager pager = new Pager(posts.stream().map(describe).toList(), most, 0);
    List<Resource> pages = new ArrayList<>(List.of(page));
    for (int number = 2; number <= pager.total(); number++) {
      pages.add(later(number, options, local));
    }
    IntFunction<String> href = number -> local.context().basePath() + pages.get(number - 1).url();
    for (int number = 1; number <= pager.total(); number++) {
      Map<String, @Nullable Object> list = pager.variable(number, List.of("posts"), href);
      list.put("toc", toc);
      pages.set(
          number - 1,
          pages
              .get(number - 1)
              .withVariable("paginator", pager.variable(number, PAGINATOR, href))
              .withVariable("blog_list", list));
    }
    return pages;
  }

  private Resource later(int number, Options options, LocalPages local) {
    String step =
        options.format("pagination_url_format", "page/{page}", Map.of("page", "" + number));
    String own =
        Names.normalize(
            PagePaths.isIndex(name)
                ? Names.folder(name) + "/" + step + "/index.md"
                : Names.withoutSuffix(name) + "/" + step + ".md");
    Resource written = local.byName().get(own);
    if (written != null) {
      return written.withData(written.data().with("nav", false));
    }
    Resource later = page.withPath(page.path() + "#" + number + ".md").withUrl(local.urlOf(own));
    FrontMatter data =
        page.data().with("nav", false).with("search", false).without("canonical_url");
    later =
        options.flag("pagination_keep_content", false)
            ? later.withData(data)
            : later
                .withContent("")
                .withData(data.without("title_from_heading").without("description"));
    return local.inLanguage(later, own, own + "#");
  }
}
