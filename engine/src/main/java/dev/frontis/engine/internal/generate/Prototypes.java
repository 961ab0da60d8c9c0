package dev.frontis.engine.internal.generate;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Terms;
import dev.frontis.api.text.Urls;
import dev.frontis.engine.internal.model.FileName;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.model.Taxonomy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes a paginated page for each tag, category or other term, from a {@code prototype} page. */
public record Prototypes(Settings settings) implements Multiplier {
  @Override
  public String name() {
    return "prototypes";
  }

  @Override
  public int order() {
    return Phase.DATA_PAGES + 10;
  }

  @Override
  public boolean isAskedBy(Resource resource) {
    return resource.data().get("prototype") instanceof Map<?, ?>;
  }

  /** Returns the front matter key that holds the terms for which a prototype page stands. */
  public static String keyOf(Resource prototype, Settings settings) {
    String term = Loose.text(prototype.data().get("prototype.term"), "");
    for (Taxonomy taxonomy : settings.taxonomies()) {
      if (taxonomy.label().equals(term)) {
        return taxonomy.key();
      }
    }
    return term;
  }

  @Override
  public List<Resource> multiply(Resource template, List<Resource> resources, Context context) {
    String key = keyOf(template, settings);
    if (key.isEmpty()) {
      Diagnostic error =
          Diagnostic.error("the prototype names no term").withHint("add \"term: tag\" under it");
      throw new DiagnosticException(settings.at(template, "prototype", error));
    }
    Paginator paginator = new Paginator(settings, template);
    List<Resource> members = paginator.members("prototype", resources);
    paginator.check(members, context);
    paginator.requireKey("prototype.term", key, members, context);
    Map<String, List<Resource>> groups = Terms.group(members, member -> member.data().get(key));
    Map<String, String> slugs =
        Terms.slugs(groups.keySet(), Loose.text(settings.config().get("slugify_mode"), "pretty"));
    List<Resource> pages = new ArrayList<>(List.of(template.withOutput(false)));
    for (Map.Entry<String, List<Resource>> group : groups.entrySet()) {
      String term = group.getKey();
      Resource first =
          Copies.of(
                  template, url(template, slugs.getOrDefault(Terms.key(term), "")), Terms.key(term))
              .withData(data(template, term, context));
      pages.addAll(paginator.pages(first, group.getValue()));
    }
    return pages;
  }

  private String url(Resource template, String slug) {
    String permalink = Loose.text(template.data().get("permalink"), "");
    if (permalink.isEmpty()) {
      return Urls.tidy(folderOf(template) + "/" + Escapes.urlPath(slug) + "/");
    }
    if (!permalink.contains(":term")) {
      Diagnostic error =
          Diagnostic.error("each term needs a URL of its own")
              .withHint("put :term in the permalink");
      throw new DiagnosticException(settings.at(template, "permalink", error));
    }
    String url = Urls.encodeKeepingEscapes(permalink).replace(":term", Escapes.urlPath(slug));
    return Urls.tidy(Names.isHtml(permalink) ? url : url + "/");
  }

  /** Returns the URL of the folder in which a page that stands for many lies. */
  static String folderOf(Resource template) {
    boolean index = Names.stem(template.path()).equals("index");
    return index ? template.url() : Names.folder(Names.normalize(template.url()));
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
            .replace(":prototype-term-titleize", FileName.titleize(term.replace(' ', '-')))
            .replace(":prototype-data-label", label)
            .replace(":prototype-term", term));
    return data.deepMerge(added);
  }
}
