package dev.frontis.plugins.publishing;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Json;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes {@code search.json}: every page's title, and as much of its text as fits a budget. */
final class SearchGenerator implements PageGenerator {
  private static final int DEFAULT_TEXT = 600_000;

  /** A share smaller than this finds little, and is not worth reading every page for. */
  private static final int LEAST_SHARE = 200;

  @Override
  public String name() {
    return "search";
  }

  @Override
  public int order() {
    return Phase.SEARCH;
  }

  @Override
  public List<Resource> generate(List<Resource> resources, Context context) {
    SiteFacts site = new SiteFacts(context);
    List<Resource> pages = new ArrayList<>();
    for (Resource resource : resources) {
      if (isSearched(resource)) {
        pages.add(resource);
      }
    }
    int budget = Loose.count(context.settings().get("max_text"), "search.max_text", DEFAULT_TEXT);
    int share = budget / Math.max(1, pages.size());
    List<Map<String, Object>> entries = new ArrayList<>(pages.size());
    for (Resource page : pages) {
      Map<String, Object> entry = new HashMap<>(4);
      entry.put("fields", fields(page, site));
      if (share >= LEAST_SHARE) {
        entry.put("page", page);
      }
      entries.add(entry);
    }
    return List.of(
        Pages.generated("/search.json", Pages.template("search"))
            .withVariable("entries", entries)
            .withVariable("share", (long) share));
  }

  static boolean isSearched(Resource page) {
    return Pages.isDestination(page) && !Loose.isFalse(page.data().get("search"));
  }

  private static String fields(Resource page, SiteFacts site) {
    StringBuilder fields = new StringBuilder(160);
    fields.append("\"title\":").append(Escapes.json(Pages.title(page)));
    fields.append(",\"url\":").append(Escapes.json(site.relative(page.url())));
    String description = Loose.orEmpty(page.data().get("description"));
    if (!description.isEmpty()) {
      fields.append(",\"description\":").append(Escapes.json(description));
    }
    List<String> tags = Feed.terms(page, "tags");
    if (!tags.isEmpty()) {
      fields.append(",\"tags\":").append(Json.of(tags));
    }
    return fields.toString();
  }
}
