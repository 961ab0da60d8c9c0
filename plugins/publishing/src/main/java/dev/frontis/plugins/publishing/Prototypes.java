package dev.frontis.plugins.publishing;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Slugs;
import dev.frontis.api.text.Terms;
import dev.frontis.api.text.Urls;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes a paginated page for each tag, category or other term, from a {@code prototype} page. */
final class Prototypes extends Multiplier {
  Prototypes() {
    super("prototypes", Phase.DATA_PAGES + 10);
  }

  @Override
  boolean isAskedBy(Resource resource) {
    return resource.data().get("prototype") instanceof Map<?, ?>;
  }

  @Override
  List<Resource> multiply(Resource template, List<Resource> resources, Context context) {
    Paginator paginator = new Paginator(template, context);
    String name = Loose.text(template.data().get("prototype.term"), "");
    String key = paginator.taxonomies().getOrDefault(name, name);
    if (key.isEmpty()) {
      throw wrong(
          template, "prototype", "the prototype names no term", "add \"term: tag\" under it");
    }

    List<Resource> members = paginator.members("prototype", resources);
    paginator.check(members);
    paginator.requireKey("prototype.term", key, members);
    Map<String, List<Resource>> groups = Terms.group(members, member -> member.data().get(key));
    Map<String, String> slugs =
        Terms.slugs(groups.keySet(), Loose.text(context.config().get("slugify_mode"), "pretty"));
    List<Resource> pages = new ArrayList<>(List.of(template.withOutput(false)));
    for (Map.Entry<String, List<Resource>> group : groups.entrySet()) {
      String term = group.getKey();
      Resource first =
          copy(template, url(template, slugs.getOrDefault(Terms.key(term), "")), Terms.key(term))
              .withData(data(template, term, context));
      pages.addAll(paginator.pages(first, group.getValue()));
    }
    return pages;
  }

  private static String url(Resource template, String slug) {
    String permalink = Loose.text(template.data().get("permalink"), "");
    if (permalink.isEmpty()) {
      return Urls.tidy(folderOf(template) + "/" + Escapes.urlPath(slug) + "/");
    }
    if (!permalink.contains(":term")) {
      throw wrong(
          template, "permalink", "each term needs a URL of its own", "put :term in the permalink");
    }
    String url = Urls.encodeKeepingEscapes(permalink).replace(":term", Escapes.urlPath(slug));
    return Urls.tidy(Names.isHtml(permalink) ? url : url + "/");
  }

  private static FrontMatter data(Resource template, String term, Context context) {
    FrontMatter data = template.data();
    String name = Loose.text(data.get("prototype.term"), "");
    Map<String, Object> added = new LinkedHashMap<>();
    added.put(name, term);
    Object related =
        Loose.map(context.data().get(Loose.text(data.get("prototype.data"), ""))).get(term);
    if (related != null) {
      added.put(name + "_term", term);
      added.put(name + "_data", related);
    }
    String label =
        Loose.text(Loose.map(related).get(Loose.text(data.get("prototype.data_label"), "")), term);
    added.put(
        "title",
        Loose.text(data.get("title"), "")
            .replace(":prototype-term-titleize", Slugs.titleize(term.replace(' ', '-')))
            .replace(":prototype-data-label", label)
            .replace(":prototype-term", term));
    return data.deepMerge(added);
  }
}
