package dev.frontis.plugins.publishing;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes {@code sitemap.xml}, and a {@code robots.txt} that points to it. */
sealed class SitemapGenerator implements PageGenerator permits JekyllSitemap {
  /** The most that the sitemap protocol allows in one file. */
  static final int URLS_PER_FILE = 50_000;

  @Override
  public String name() {
    return "sitemap";
  }

  @Override
  public int order() {
    return Phase.SITEMAP;
  }

  @Override
  public List<Resource> generate(List<Resource> resources, Context context) {
    SiteFacts.warnIfNoHost("sitemap", context);
    SiteFacts site = new SiteFacts(context);
    List<Map<String, Object>> entries = entries(resources, site, context);
    String template = Pages.template("sitemap");
    List<Resource> pages = new ArrayList<>();
    if (fitsOneFile(entries.size())) {
      Resource sitemap = file("/sitemap.xml", template, entries, true);
      if (Files.exists(context.source().resolve("sitemap.xsl"))) {
        sitemap = sitemap.withVariable("stylesheet", site.absolute("/sitemap.xsl"));
      }
      pages.add(sitemap);
    } else {
      // The last part is never full, which leaves room for the static files.
      List<String> parts = new ArrayList<>();
      for (int from = 0; from <= entries.size(); from += URLS_PER_FILE) {
        int to = Math.min(from + URLS_PER_FILE, entries.size());
        String url = "/sitemap-" + (parts.size() + 1) + ".xml";
        pages.add(file(url, template, entries.subList(from, to), to - from < URLS_PER_FILE));
        parts.add(site.absolute(url));
      }
      pages.add(
          Pages.generated("/sitemap.xml", Pages.template("sitemap-index"))
              .withVariable("parts", parts));
    }
    pages.add(
        Pages.generated("/robots.txt", "Sitemap: {{ sitemap }}\n")
            .withVariable("sitemap", site.absolute("/sitemap.xml")));
    return pages;
  }

  boolean fitsOneFile(int urls) {
    return urls <= URLS_PER_FILE;
  }

  boolean lists(Resource resource, Context context) {
    return Pages.isHtml(resource) && !Pages.isErrorPage(resource);
  }

  /** Says in an entry when its page last changed. */
  void date(Map<String, Object> entry, Resource resource) {
    Feed.put(
        entry, "modified", Loose.first(resource.data().get("last_modified_at"), resource.date()));
  }

  private Resource file(
      String url, String template, List<Map<String, Object>> entries, boolean staticFiles) {
    return Pages.generated(url, template)
        .withVariable("entries", entries)
        .withVariable("with_static_files", staticFiles);
  }

  private List<Map<String, Object>> entries(
      List<Resource> resources, SiteFacts site, Context context) {
    Map<String, List<Map<String, Object>>> byCollection = new TreeMap<>();
    List<Map<String, Object>> pages = new ArrayList<>();
    Map<String, List<Map<String, Object>>> translations = new HashMap<>();
    for (Resource resource : resources) {
      boolean isPage = resource.collection().equals("pages");
      if (!lists(resource, context) || Loose.isFalse(resource.data().get("sitemap"))) {
        continue;
      }
      Map<String, Object> entry = new HashMap<>(4);
      entry.put("location", Escapes.xml(site.absolute(SiteFacts.withoutIndex(resource.url()))));
      date(entry, resource);
      if (!resource.locale().isEmpty()) {
        // All translations of a page share one list, which grows as they are met.
        List<Map<String, Object>> shared =
            translations.computeIfAbsent(resource.translationKey(), key -> new ArrayList<>());
        shared.add(
            Map.of(
                "locale",
                Escapes.xml(resource.locale().replace('_', '-')),
                "location",
                Escapes.xml(site.absolute(SiteFacts.withoutIndex(resource.url())))));
        entry.put("translations", shared);
      }
      (isPage ? pages : byCollection.computeIfAbsent(resource.collection(), c -> new ArrayList<>()))
          .add(entry);
    }
    List<Map<String, Object>> entries = new ArrayList<>();
    for (List<Map<String, Object>> collection : byCollection.values()) {
      entries.addAll(collection);
    }
    entries.addAll(pages);
    return entries;
  }
}
