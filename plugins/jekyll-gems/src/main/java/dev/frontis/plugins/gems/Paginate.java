package dev.frontis.plugins.gems;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Pager;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The gem jekyll-paginate: spreads the posts over copies of an {@code index.html}. */
final class Paginate implements PageGenerator {
  static final List<String> KEYS =
      List.of(
          ("page per_page posts total_posts total_pages previous_page"
                  + " previous_page_path next_page next_page_path")
              .split(" ", -1));

  @Override
  public String name() {
    return "pagination";
  }

  @Override
  public int order() {
    return Phase.PAGINATION;
  }

  @Override
  public List<Resource> generate(List<Resource> resources, Context context) {
    Integer perPage = Loose.whole(context.config().get("paginate"));
    if (perPage == null || perPage < 1) {
      return List.of();
    }
    String pattern = Loose.text(context.config().get("paginate_path"), "");
    Resource template = template(resources, pattern, context);
    if (template == null) {
      Diagnostic warning =
          Diagnostic.warning("there is no index.html to paginate")
              .withHint("add one, with front matter, in or above the folder of \"paginate_path\"");
      context.report(context.atSetting("paginate", warning));
      return List.of();
    }
    List<Resource> posts =
        Documents.posts(resources, context).stream().filter(it -> !Documents.isHidden(it)).toList();
    Pager pager = new Pager(posts, perPage, 0);
    List<Resource> pages = new ArrayList<>();
    for (int page = 1; page <= pager.total() && !posts.isEmpty(); page++) {
      String url = page == 1 ? template.url() : Urls.tidy(path(template, pattern, page) + "/");
      pages.add(
          template
              .withUrl(url)
              .withVariable(
                  "paginator", pager.variable(page, KEYS, n -> path(template, pattern, n)))
              .withFeature("jekyll-paginate"));
    }
    return pages;
  }

  static String path(Resource template, String pattern, int page) {
    return page == 1 ? template.url() : Urls.tidy(pattern.replace(":num", String.valueOf(page)));
  }

  /** Returns the deepest index.html on the way to the folder of {@code paginate_path}. */
  static @Nullable Resource template(List<Resource> resources, String pattern, Context context) {
    String folder = Names.folder(Names.normalize(pattern));
    Resource best = null;
    for (Resource page : resources) {
      if (Names.file(page.path()).equals("index.html")
          && !Documents.isDocument(page, context)
          && Names.isWithin(folder, Names.folder(page.path()))
          && (best == null || page.path().length() > best.path().length())) {
        best = page;
      }
    }
    return best;
  }
}
