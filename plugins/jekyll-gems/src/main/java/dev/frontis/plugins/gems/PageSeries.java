package dev.frontis.plugins.gems;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Urls;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The numbered pages that jekyll-paginate-v2 makes of one page: their addresses, titles and {@code
 * paginator}.
 */
final class PageSeries {
  private final Resource template;
  private final FrontMatter settings;
  private final List<Resource> documents;
  private final int perPage;
  private final String title;
  private final int total;
  private final String folder;

  /** The name of the file in each folder, less its suffix; "" if links are to end in a slash. */
  private final String index;

  private final String suffix;

  PageSeries(
      Resource template,
      FrontMatter settings,
      List<Resource> documents,
      int perPage,
      String title) {
    this.template = template;
    this.settings = settings;
    this.documents = documents;
    this.perPage = perPage;
    this.title = title;
    int needed = documents.isEmpty() ? 1 : (documents.size() - 1) / perPage + 1;
    total = count("limit") > 0 ? Math.min(count("limit"), needed) : needed;
    String permalink =
        Loose.text(template.data().get("permalink"), Urls.decode(Urls.folder(template.url())));
    folder = permalink.endsWith("/") ? permalink : permalink + "/";
    index = Loose.orEmpty(settings.get("indexpage")).split("\\.", -1)[0];
    String extension = Loose.orEmpty(settings.get("extension"));
    suffix = extension.isEmpty() || extension.startsWith(".") ? extension : "." + extension;
  }

  List<Resource> pages() {
    return IntStream.rangeClosed(1, total).mapToObj(this::page).toList();
  }

  private Resource page(int number) {
    FrontMatter data =
        template
            .data()
            .with(
                "pagination_info",
                new TreeMap<>(Map.of("curr_page", (long) number, "total_pages", (long) total)));
    if (!title(number).isEmpty()) {
      data = data.with("title", title(number));
    }
    if (data.get("permalink") != null) {
      data = data.with("permalink", file(number));
    }
    if (number > 1) {
      data = data.with("autogen", PaginateV2.GEM);
    }
    String url = file(number).endsWith(suffix) ? file(number) : file(number) + suffix;
    return template
        .withUrl(Urls.encodeKeepingEscapes(Urls.tidy(url)))
        .withData(data)
        .withVariable("paginator", paginator(number))
        .withFeature(PaginateV2.GEM);
  }

  private Map<String, @Nullable Object> paginator(int number) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    int from = (number - 1) * perPage;
    values.put("per_page", (long) perPage);
    values.put("posts", documents.subList(from, from + Math.min(perPage, documents.size() - from)));
    values.put("total_posts", (long) documents.size());
    values.put("total_pages", (long) total);
    values.put("page", (long) number);
    values.put("page_path", file(number));
    values.put("previous_page", number > 1 ? (Object) (number - 1L) : null);
    values.put("previous_page_path", number > 1 ? link(number - 1) : null);
    values.put("next_page", number < total ? (Object) (number + 1L) : null);
    values.put("next_page_path", number < total ? link(number + 1) : null);
    values.put("first_page", 1L);
    values.put("first_page_path", link(1));
    values.put("last_page", (long) total);
    // The gem numbers this one even when it is the first, though there is no such page.
    values.put("last_page_path", linkTo(numbered(total)));
    values.put("page_trail", trail(number));
    return values;
  }

  /** Returns the pages around one. Near either end, the other side makes up the length. */
  private @Nullable List<Map<String, Object>> trail(int number) {
    int before = count("trail.before");
    int length = Math.min(total, before + count("trail.after") + 1);
    if (length < 2) {
      return null;
    }
    int first = Math.min(Math.max(number - before, 1), total - length + 1);
    List<Map<String, Object>> trail = new ArrayList<>();
    for (int near = first; near < first + length; near++) {
      trail.add(
          new TreeMap<>(Map.of("num", (long) near, "path", file(near), "title", title(near))));
    }
    return trail;
  }

  private String title(int number) {
    return number == 1
        ? title
        : withNumber(Loose.orEmpty(settings.get("title")), number).replace(":title", title);
  }

  private String address(int number) {
    return number == 1 ? folder : numbered(number);
  }

  private String numbered(int number) {
    return folder
        + withNumber(Loose.orEmpty(settings.get("permalink")), number).replaceFirst("^/+", "");
  }

  private String link(int number) {
    return linkTo(address(number));
  }

  private String linkTo(String address) {
    return index.isEmpty() ? address : complete(address, index, suffix);
  }

  private String file(int number) {
    return complete(
        address(number), index.isEmpty() ? "index" : index, suffix.isEmpty() ? ".html" : suffix);
  }

  private static String complete(String address, String name, String suffix) {
    return address.endsWith("/")
        ? address + name + suffix
        : address.contains(".") ? address : address + name;
  }

  private String withNumber(String pattern, int number) {
    return pattern.replace(":num", String.valueOf(number)).replace(":max", String.valueOf(total));
  }

  private int count(String key) {
    return Math.max(0, Objects.requireNonNullElse(Loose.whole(settings.get(key)), 0));
  }
}
