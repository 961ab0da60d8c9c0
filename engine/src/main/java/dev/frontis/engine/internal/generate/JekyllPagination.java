package dev.frontis.engine.internal.generate;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import dev.frontis.engine.internal.config.Collection;
import dev.frontis.engine.internal.config.Settings;
import dev.frontis.engine.internal.read.Ordering;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Spreads the posts over copies of an {@code index.html}, as jekyll-paginate does. */
public record JekyllPagination(Settings settings) implements PageGenerator {
  @Override
  public String name() {
    return "pagination";
  }

  @Override
  public int order() {
    return 220;
  }

  @Override
  public List<Resource> generate(List<Resource> resources, Context context) {
    Integer perPage = Loose.whole(settings.config().get("paginate"));
    if (perPage == null || perPage < 1) {
      return List.of();
    }
    Resource template = template(resources);
    if (template == null) {
      Diagnostic warning =
          Diagnostic.warning("there is no index.html to paginate")
              .withHint("add one, with front matter, in or above the folder of \"paginate_path\"");
      context.report(settings.config().at("paginate", warning));
      return List.of();
    }
    List<Resource> posts = new ArrayList<>();
    for (Resource resource : resources) {
      Object hidden = resource.data().get("hidden");
      if (resource.collection().equals(Collection.POSTS)
          && (hidden == null || hidden.equals(false))) {
        posts.add(resource);
      }
    }
    posts = new Ordering(settings).by("date", true, posts);
    int total = (posts.size() + perPage - 1) / perPage;
    List<Resource> pages = new ArrayList<>();
    for (int page = 1; page <= total; page++) {
      Map<String, Object> paginator = new LinkedHashMap<>();
      paginator.put("page", (long) page);
      paginator.put("per_page", (long) perPage);
      paginator.put(
          "posts", posts.subList((page - 1) * perPage, Math.min(page * perPage, posts.size())));
      paginator.put("total_posts", (long) posts.size());
      paginator.put("total_pages", (long) total);
      paginator.put("previous_page", page > 1 ? (Object) (page - 1L) : null);
      paginator.put("previous_page_path", page > 1 ? path(template, page - 1) : null);
      paginator.put("next_page", page < total ? (Object) (page + 1L) : null);
      paginator.put("next_page_path", page < total ? path(template, page + 1) : null);
      String url = page == 1 ? template.url() : Urls.tidy(path(template, page) + "/");
      pages.add(template.withUrl(url).withVariable("paginator", paginator));
    }
    return pages;
  }

  private String path(Resource template, int page) {
    String pattern = settings.config().text("paginate_path");
    return page == 1 ? template.url() : Urls.tidy(pattern.replace(":num", String.valueOf(page)));
  }

  /** Returns the deepest index.html on the way to the folder of {@code paginate_path}. */
  private @Nullable Resource template(List<Resource> resources) {
    String folder = Names.folder(Names.normalize(settings.config().text("paginate_path")));
    Resource best = null;
    for (Resource page : resources) {
      if (Names.file(page.path()).equals("index.html")
          && settings.collectionOf(page) == null
          && Names.isWithin(folder, Names.folder(page.path()))
          && (best == null || page.path().length() > best.path().length())) {
        best = page;
      }
    }
    return best;
  }
}
