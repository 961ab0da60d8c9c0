package dev.frontis.plugins.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.html.Html;
import dev.frontis.api.site.Asset;
import dev.frontis.api.site.AssetGenerator;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SearchEntry;
import dev.frontis.api.text.Json;
import dev.frontis.api.text.Loose;
import dev.frontis.plugins.publishing.search.SearchFiles;
import dev.frontis.plugins.publishing.search.SearchIndex;
import dev.frontis.plugins.publishing.search.SearchText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Adds a {@link SearchIndex} for each value of the pages' {@code locale}. {@code locales.json}
 * lists them as {@code [locale, folder]}, first the one for a page whose locale has none.
 */
final class SearchAssets implements AssetGenerator {
  private static final String ROOT = "/search-index/";

  @Override
  public String name() {
    return "search_index";
  }

  @Override
  public List<Asset> assets(Context context) {
    Map<String, Object> config = context.config();
    String usual = Loose.orEmpty(Loose.first(config.get("default_locale"), config.get("locale")));
    Map<String, List<Resource>> byLocale = new LinkedHashMap<>();
    byLocale.put(usual, new ArrayList<>());
    for (Resource page : context.site().resources()) {
      if (SearchGenerator.isSearched(page)) {
        String locale = Loose.text(page.data().get("locale"), usual);
        byLocale.computeIfAbsent(locale, key -> new ArrayList<>()).add(page);
      }
    }
    if (byLocale.size() > 1) {
      byLocale.remove(usual, List.of());
    }
    boolean disk = Loose.flag(context.config().get("relative_urls.disk"), false);
    List<Asset> assets = new ArrayList<>();
    List<List<String>> folders = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (Map.Entry<String, List<Resource>> locale : byLocale.entrySet()) {
      String name = folderName(locale.getKey(), taken);
      folders.add(List.of(locale.getKey(), name));
      SearchFiles files = new SearchFiles(ROOT + name + "/", disk);
      assets.addAll(files.assets("index", new Contents(locale.getValue(), locale.getKey(), files)));
    }
    byte[] list = Json.of(folders).getBytes(UTF_8);
    assets.addAll(new SearchFiles(ROOT, disk).assets("locales", c -> list));
    return assets;
  }

  private static String folderName(String locale, Set<String> taken) {
    String plain = locale.toLowerCase(Locale.ROOT).replace('_', '-');
    String stem = plain.matches("[a-z]{2,3}(-[a-z0-9]{1,8}){0,4}") ? plain : "site";
    String name = stem;
    for (int i = 2; !taken.add(name); i++) {
      name = stem + "_" + i;
    }
    return name;
  }

  /** Makes an index when it is first asked for; a preview may ask many times. */
  private static final class Contents implements Asset.Content {
    private final List<Resource> pages;
    private final String locale;
    private final SearchFiles files;
    private byte @Nullable [] made;

    Contents(List<Resource> pages, String locale, SearchFiles files) {
      this.pages = pages;
      this.locale = locale;
      this.files = files;
    }

    @Override
    public synchronized byte[] bytes(Context context) {
      if (made == null) {
        SearchIndex index =
            new SearchIndex(files, new Facts(new SiteFacts(context), locale), context);
        made = index.publish(pages, SearchEntry.in(context.site().resources()));
      }
      return made;
    }
  }

  private record Facts(SiteFacts site, String locale) implements SearchIndex.Pages {
    @Override
    public SearchText text(Resource page, Html body) {
      List<String> about = new ArrayList<>(Feed.terms(page, "tags"));
      about.add(0, Loose.orEmpty(page.data().get("description")));
      return new SearchText(
          site.relative(page.url()),
          Pages.title(page),
          String.join(" ", about).strip(),
          page.variables().get("navigation") instanceof Map<?, ?> navigation
              ? Loose.orEmpty(navigation.get("place"))
              : "",
          SearchText.parts(body));
    }

    @Override
    public String language(Resource page) {
      // A page that stands in for a missing translation is in the site's usual language.
      Object own =
          Pages.isUntranslated(page.data()) ? site.get("default_locale") : page.data().get("lang");
      return Loose.text(own, locale.isEmpty() ? Loose.text(site.get("lang"), "en") : locale);
    }
  }
}
