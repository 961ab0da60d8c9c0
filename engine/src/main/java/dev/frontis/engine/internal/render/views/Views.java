package dev.frontis.engine.internal.render.views;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.plugin.Plugins;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Lazy;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.model.Collection;
import dev.frontis.engine.internal.model.CopiedFile;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.model.Site;
import dev.frontis.liquid.extras.internal.JavaValues;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The views of one site. Each list is made once, so that filters can remember their results. */
public final class Views implements JavaValues.Known {
  public final Settings settings;
  public final Site site;
  public final Extensions extensions;
  public final Bodies bodies;
  final Vocabulary vocabulary;
  private final List<PageView> pages;

  /** The members of each collection; under "" are the pages that are in none. */
  private final Map<String, List<PageView>> members = new HashMap<>();

  private final int[] positions;
  private final Lazy<Map<String, PageView>> byAddress = new Lazy<>(this::address);
  private final Lazy<List<FileView>> files = new Lazy<>(this::viewFiles);
  private final Lazy<Map<String, Object>> collections = new Lazy<>(this::viewCollections);
  private final Lazy<Taxonomies> taxonomies = new Lazy<>(() -> new Taxonomies(this));
  private final Lazy<Relations> relations = new Lazy<>(() -> new Relations(this));
  private final Lazy<Translations> translations = new Lazy<>(this::findTranslations);
  private final SiteView siteView;
  private final Lazy<Map<String, Object>> shared = new Lazy<>(this::share);
  private final Map<String, Map<String, Object>> sharedByLocale = new ConcurrentHashMap<>();

  public Views(
      Settings settings, Site site, Vocabulary vocabulary, Extensions extensions, Bodies bodies) {
    this.vocabulary = vocabulary;
    this.extensions = extensions;
    this.settings = settings;
    this.site = site;
    this.bodies = bodies;
    pages = new ArrayList<>(site.resources().size());
    positions = new int[site.resources().size()];
    for (Resource resource : site.resources()) {
      int index = pages.size();
      pages.add(vocabulary.page(this, resource, index));
      List<PageView> group = members.computeIfAbsent(group(index), label -> new ArrayList<>());
      positions[index] = group.size();
      group.add(pages.get(index));
    }
    siteView = vocabulary.site(this);
  }

  /** Returns the variables that every template sees while the page at an index is rendered. */
  public Map<String, Object> shared(int index) {
    String locale = pages.get(index).resource.locale();
    if (locale.isEmpty()) {
      return shared.get();
    }
    Map<String, Object> known = sharedByLocale.get(locale);
    if (known == null) {
      Map<String, Object> own = new HashMap<>(shared.get());
      own.put("site", new LocalizedSite(siteView, extensions.localized(locale)));
      known = sharedByLocale.computeIfAbsent(locale, key -> own);
    }
    return known;
  }

  /** Returns the page at an index and its translations, in the order of the site's locales. */
  public List<PageView> translations(int index) {
    return translations.get().of(pages.get(index));
  }

  private Translations findTranslations() {
    return new Translations(this, pages);
  }

  private Map<String, Object> share() {
    Map<String, Object> shared = new HashMap<>();
    shared.put("site", siteView);
    shared.put("frontis", tool(Plugins.frontisVersion()));
    vocabulary.addShared(this, shared);
    return shared;
  }

  /** Returns a variable such as {@code frontis}, which says what builds the site. */
  public Map<String, String> tool(String version) {
    return new TreeMap<>(Map.of("version", version, "environment", settings.environment()));
  }

  /** Returns the variables of the page at an index of the site, in a map that may be changed. */
  public Map<String, @Nullable Object> variables(int index, FrontMatter layout) {
    PageView page = pages.get(index);
    Map<String, @Nullable Object> variables = new HashMap<>();
    variables.put("page", page);
    variables.put("layout", layout);
    variables.put("paginator", null);
    vocabulary.addOwn(page, variables);
    try {
      variables.putAll(Loose.map(of(page.resource.variables())));
    } catch (IllegalArgumentException e) {
      Diagnostic problem = Diagnostic.error("a plugin's variable is broken: " + e.getMessage());
      throw new DiagnosticException(extensions.in(page.resource).apply(problem), e);
    }
    return variables;
  }

  /** Returns {@code page}, for the resource at an index of the site. */
  public Map<String, @Nullable Object> page(int index) {
    return pages.get(index);
  }

  /** Sets a key of the page at an index, or of {@code site} for -1, while pages render. */
  public void set(int index, String key, @Nullable Object value) {
    (index < 0 ? siteView : pages.get(index)).set(key, of(value));
  }

  /** Returns {@code collections}. */
  public Map<String, Object> collections() {
    return collections.get();
  }

  /** Returns what an extension gave as templates see it, with each resource in it as a page. */
  public @Nullable Object of(@Nullable Object value) {
    return JavaValues.of(value, this);
  }

  @Override
  public @Nullable Object valueOf(Object value) {
    if (value instanceof Resource resource) {
      PageView view = byAddress.get().get(address(resource));
      return view != null ? view : resource.data();
    }
    return value instanceof FrontMatter ? value : null;
  }

  public boolean isGenerated(int index) {
    return index >= site.firstGenerated();
  }

  public List<PageView> members(String label) {
    return members.getOrDefault(label, List.of());
  }

  public @Nullable PageView neighbour(int index, int step) {
    if (!pages.get(index).resource.locale().isEmpty()) {
      return translations.get().neighbour(pages.get(index), step);
    }
    List<PageView> group = members(group(index));
    int at = positions[index] + step;
    return group(index).isEmpty() || at < 0 || at >= group.size() ? null : group.get(at);
  }

  public List<FileView> files() {
    return files.get();
  }

  public Taxonomies taxonomies() {
    return taxonomies.get();
  }

  public Relations relations() {
    return relations.get();
  }

  /** Names the site's zone where that does not move the date, so that {@code %Z} can print it. */
  ZonedDateTime zoned(OffsetDateTime date) {
    ZonedDateTime local = date.atZoneSameInstant(settings.zone());
    return local.getOffset().equals(date.getOffset()) ? local : date.toZonedDateTime();
  }

  /** Returns a path from the folder that holds the collections. */
  public String inCollections(String path) {
    String folder = settings.folder("collections_dir");
    return !folder.isEmpty() && Names.isWithin(path, folder)
        ? path.substring(folder.length() + 1)
        : path;
  }

  private String group(int index) {
    Resource resource = site.resources().get(index);
    if (!resource.isListed()) {
      return "#unlisted";
    }
    boolean loose =
        settings.collectionOf(resource) == null
            || (isGenerated(index)
                && (resource.collection().equals(Collection.PAGES)
                    || resource.variables().containsKey("paginator")));
    return loose ? "" : resource.collection();
  }

  private static String address(Resource resource) {
    return resource.collection() + '\n' + resource.path() + '\n' + resource.url();
  }

  private Map<String, PageView> address() {
    Map<String, PageView> map = new HashMap<>();
    for (PageView page : pages) {
      map.put(address(page.resource), page);
    }
    return map;
  }

  private List<FileView> viewFiles() {
    List<FileView> views = new ArrayList<>();
    for (CopiedFile file : site.files()) {
      views.add(new FileView(this, file));
    }
    views.sort((a, b) -> a.path().compareTo(b.path()));
    return views;
  }

  private Map<String, Object> viewCollections() {
    Map<String, Object> views = new LinkedHashMap<>();
    for (Collection collection : settings.collections().values()) {
      views.put(collection.label(), new CollectionView(this, collection));
    }
    return views;
  }
}
