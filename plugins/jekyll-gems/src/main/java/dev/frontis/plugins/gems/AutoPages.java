package dev.frontis.plugins.gems;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Slugs;
import dev.frontis.api.text.Urls;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The pages that jekyll-paginate-v2 makes of a layout for each tag, category and collection. */
record AutoPages(List<Resource> resources, FrontMatter pagination, Context context) {
  private enum Kind {
    TAGS("tags", "tag", ":tag", "autopage_tags.html", "Posts tagged with :tag"),
    CATEGORIES(
        "categories", "category", ":cat", "autopage_category.html", "Posts in category :cat"),
    COLLECTIONS(
        "collections",
        "collection",
        ":coll",
        "autopage_collection.html",
        "Posts in collection :coll");

    final String key;
    final String filter;
    final String placeholder;
    final String layout;
    final String title;

    Kind(String key, String filter, String placeholder, String layout, String title) {
      this.key = key;
      this.filter = filter;
      this.placeholder = placeholder;
      this.layout = layout;
      this.title = title;
    }
  }

  List<Resource> all() {
    List<Resource> pages = new ArrayList<>();
    if (!Loose.flag(context.config().get("autopages.enabled"), false)) {
      return pages;
    }
    for (Kind kind : Kind.values()) {
      FrontMatter settings =
          FrontMatter.of(Loose.map(context.config().get("autopages." + kind.key)));
      if (Loose.flag(settings.get("enabled"), true)) {
        Map<String, FrontMatter> layouts = new LinkedHashMap<>();
        for (String layout : Loose.texts(settings.getOrDefault("layouts", kind.layout))) {
          layouts.put(layout, frontMatter(layout));
        }
        names(kind)
            .forEach(
                (term, shown) ->
                    layouts.forEach(
                        (layout, data) ->
                            pages.add(page(kind, settings, layout, data, term, shown))));
      }
    }
    return pages;
  }

  /** Returns the first spelling of each term, by the term in lower case. */
  private Map<String, String> names(Kind kind) {
    Map<String, String> names = new LinkedHashMap<>();
    for (Resource resource : resources) {
      if (PagedDocuments.isCandidate(resource, context)) {
        for (String term :
            kind == Kind.COLLECTIONS
                ? List.of(resource.collection())
                : PagedDocuments.terms(resource, kind.key)) {
          names.putIfAbsent(PagedDocuments.key(term), term);
        }
      }
    }
    return names;
  }

  private FrontMatter frontMatter(String layout) {
    return context
        .read("_layouts/" + layout)
        .map(file -> context.loaders().read(layout, file.text()).frontMatter())
        .orElse(FrontMatter.empty());
  }

  private Resource page(
      Kind kind, FrontMatter usual, String layout, FrontMatter data, String term, String shown) {
    FrontMatter settings = usual.deepMerge(Loose.map(data.get("autopages")));
    String slug =
        Slugs.slugify(
            term,
            Loose.text(usual.get("slugify.mode"), "none"),
            Loose.flag(usual.get("slugify.cased"), false));
    String permalink =
        Loose.text(settings.get("permalink"), "/" + kind.filter + "/" + kind.placeholder)
            .replace(kind.placeholder, slug);
    Map<String, Object> origin =
        new TreeMap<>(Map.of("layout_path", "_layouts/" + layout, "display_name", shown));
    return Resource.of(
            "_layouts/" + layout + "#index.html",
            Escapes.urlPath(Urls.tidy(permalink + "/index.html")))
        .withData(
            data.with("permalink", permalink)
                .with("layout", Names.stem(layout))
                .with(
                    "title",
                    Loose.text(settings.get("title"), kind.title).replace(kind.placeholder, slug))
                .with(
                    "pagination",
                    pagination.deepMerge(Loose.map(data.get("pagination"))).with(kind.filter, term))
                .with("autopage", origin)
                .with("autopages", origin))
        .withFeature(PaginateV2.GEM);
  }
}
