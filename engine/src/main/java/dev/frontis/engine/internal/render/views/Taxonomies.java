package dev.frontis.engine.internal.render.views;

import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Terms;
import dev.frontis.engine.internal.model.Collection;
import dev.frontis.engine.internal.model.Taxonomy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tags, categories and their like, as templates see them. */
public final class Taxonomies {
  private final Views views;
  private final Map<String, Object> types = new LinkedHashMap<>();

  /**
   * The URL of each term's prototype page, by front matter key and term, and by those and its
   * locale.
   */
  private final Map<String, String> urls = new HashMap<>();

  Taxonomies(Views views) {
    this.views = views;
    for (Taxonomy taxonomy : views.settings.taxonomies()) {
      Map<String, Object> type = new LinkedHashMap<>();
      type.put("label", taxonomy.label());
      type.put("key", taxonomy.key());
      type.put("metadata", taxonomy.metadata());
      types.put(taxonomy.label(), type);
    }
    for (PageView page : views.members("")) {
      Resource resource = page.resource;
      if (resource.data().get("prototype.term") instanceof String name) {
        String term = Terms.key(Loose.text(resource.data().get(name), ""));
        String key = Loose.text(Loose.map(types.get(name)).get("key"), name) + '\n' + term;
        urls.putIfAbsent(key, resource.url());
        urls.putIfAbsent(key + '\n' + resource.locale(), resource.url());
      }
    }
  }

  /** Returns {@code site.taxonomy_types}. */
  public Map<String, Object> types() {
    return types;
  }

  /** Returns {@code resource.taxonomies}, where a taxonomy goes by its label or its key. */
  public Map<String, Object> of(Resource resource) {
    Map<String, Object> all = new LinkedHashMap<>();
    for (Taxonomy taxonomy : views.settings.taxonomies()) {
      List<Object> terms = new ArrayList<>();
      for (String term : Loose.texts(resource.data().get(taxonomy.key()))) {
        terms.add(term(taxonomy, term, resource.locale()));
      }
      Map<String, Object> entry = new LinkedHashMap<>();
      entry.put("type", types.get(taxonomy.label()));
      entry.put("terms", terms);
      all.put(taxonomy.label(), entry);
      all.put(taxonomy.key(), entry);
    }
    return all;
  }

  /** Returns {@code site.taxonomies}: for each label, the members of all collections by term. */
  public Map<String, Object> all() {
    List<PageView> members = new ArrayList<>();
    for (String label : views.settings.collections().keySet()) {
      members.addAll(views.members(label));
    }
    Map<String, Object> all = new LinkedHashMap<>();
    for (Taxonomy taxonomy : views.settings.taxonomies()) {
      all.put(taxonomy.label(), byTerm(taxonomy.key(), members));
    }
    return all;
  }

  /** Returns {@code site.tags} or {@code site.categories}: the posts by term, newest first. */
  public Map<String, List<PageView>> postsBy(String key) {
    return byTerm(key, views.members(Collection.POSTS));
  }

  private static Map<String, List<PageView>> byTerm(String key, List<PageView> pages) {
    return Terms.group(pages, page -> page.resource.data().get(key));
  }

  private Map<String, @Nullable Object> term(Taxonomy taxonomy, String label, String locale) {
    Map<String, @Nullable Object> term = new LinkedHashMap<>();
    String key = taxonomy.key() + '\n' + Terms.key(label);
    String url = urls.getOrDefault(key + '\n' + locale, urls.get(key));
    term.put("label", label);
    term.put("url", url);
    term.put("relative_url", url == null ? null : views.settings.basePath() + url);
    return term;
  }
}
