package dev.frontis.plugins.gems;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The gem jekyll-paginate-v2: spreads documents over copies of each page that asks for it. */
final class PaginateV2 implements PageGenerator {
  static final String GEM = "jekyll-paginate-v2";

  private static final Map<String, Object> DEFAULTS =
      Map.of(
          "enabled",
          false,
          "collection",
          "posts",
          "offset",
          0L,
          "per_page",
          10L,
          "permalink",
          "/page:num/",
          "title",
          ":title - page :num",
          "sort_reverse",
          false,
          "sort_field",
          "date",
          "limit",
          0L,
          "extension",
          "html");

  @Override
  public String name() {
    return GEM;
  }

  @Override
  public int order() {
    return Phase.PAGINATION;
  }

  @Override
  public List<Resource> generate(List<Resource> resources, Context context) {
    FrontMatter usual =
        FrontMatter.of(new TreeMap<>(DEFAULTS))
            .deepMerge(Loose.map(context.config().get("pagination")));
    List<Resource> autoPages = new AutoPages(resources, usual, context).all();
    if (!Loose.flag(usual.get("enabled"), false)) {
      return autoPages;
    }
    PagedDocuments documents = new PagedDocuments(resources, context);
    List<Resource> pages = new ArrayList<>();
    for (Resource page : resources) {
      if (asksForPages(page) && !Documents.isDocument(page, context)) {
        pages.add(page.withOutput(false).withListed(false));
        pages.addAll(spread(unconverted(page, context), usual, documents, context));
      }
    }
    for (Resource page : autoPages) {
      pages.addAll(asksForPages(page) ? spread(page, usual, documents, context) : List.of(page));
    }
    return pages;
  }

  /**
   * The gem does not convert Markdown, and a list in indented HTML would become code if it were.
   */
  private static Resource unconverted(Resource page, Context context) {
    return context.site().isMarkdown(page.path())
        ? Resource.of(page.path() + "#index.html", page.url())
            .withData(page.data())
            .withContent(page.content(), page.contentLine())
        : page;
  }

  private static boolean asksForPages(Resource page) {
    return Loose.flag(page.data().get("pagination.enabled"), false);
  }

  private static List<Resource> spread(
      Resource template, FrontMatter usual, PagedDocuments documents, Context context) {
    FrontMatter settings = usual.deepMerge(Loose.map(template.data().get("pagination")));
    Integer perPage = Loose.whole(settings.get("per_page"));
    if (perPage == null || perPage < 1) {
      Diagnostic error =
          Diagnostic.error(
                  "per_page must be a whole number from 1, not "
                      + Loose.describe(settings.get("per_page")))
              .withHint("correct it, or remove it to get 10");
      boolean own = template.data().position("pagination.per_page").isPresent();
      throw new DiagnosticException(
          own
              ? error.in(template.path()).at(template.data(), "pagination.per_page")
              : context.atSetting("pagination.per_page", error));
    }
    Object title =
        Objects.requireNonNullElse(
            template.data().get("title"), context.config().getOrDefault("title", ""));
    return new PageSeries(
            template, settings, documents.select(settings), perPage, Loose.orEmpty(title))
        .pages();
  }
}
