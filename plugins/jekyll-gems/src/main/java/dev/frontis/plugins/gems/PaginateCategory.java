package dev.frontis.plugins.gems;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Document;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Pager;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Urls;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/**
 * The gem jekyll-paginate-category: pages for each category, whose {@code page.paginator} has its
 * posts.
 */
final class PaginateCategory implements PageGenerator {
  @Override
  public String name() {
    return "jekyll-paginate-category";
  }

  /** Before jekyll-paginate, whose copies of the index would be taken for the index. */
  @Override
  public int order() {
    return Phase.PAGINATION - 5;
  }

  @Override
  public List<Resource> generate(List<Resource> resources, Context context) {
    FrontMatter config = context.config();
    Integer perPage = Loose.whole(config.get("paginate"));
    if (perPage == null || perPage < 1) {
      return List.of();
    }
    String pattern = Loose.text(config.get("paginate_path"), "");
    Resource index =
        Objects.requireNonNullElse(
            Paginate.template(resources, pattern, context), Resource.of("index.html", "/"));
    String source = Loose.text(config.get("category_layout"), "index.html");
    SiteFile file =
        context
            .read(source)
            .orElseThrow(
                () ->
                    new DiagnosticException(
                        context.atSetting(
                            "category_layout",
                            Diagnostic.error(
                                    "there is no "
                                        + source
                                        + " to make the pages of categories from")
                                .withHint(
                                    "give \"category_layout\" the path of a page or a layout"))));
    Document template = context.loaders().read(source, file.text());
    IntFunction<String> paths = page -> Paginate.path(index, pattern, page);
    List<Resource> pages = new ArrayList<>();
    Documents.postsBy("categories", resources, context)
        .forEach(
            (category, posts) -> {
              String folder =
                  Escapes.urlPath(
                      Loose.text(config.get("category_dir"), "categories") + "/" + category);
              Pager pager = new Pager(posts, perPage, 0);
              for (int page = 1; page <= pager.total(); page++) {
                pages.add(
                    Resource.of(source, Urls.tidy(folder + "/" + paths.apply(page) + "/"))
                        .withData(
                            template.frontMatter().without("permalink").with("title", category))
                        .withContent(template.content(), template.contentLine())
                        .withProperty("paginator", pager.variable(page, Paginate.KEYS, paths))
                        .withFeature(name()));
              }
            });
    return pages;
  }
}
