package dev.frontis.plugins.gems;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Pager;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Urls;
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
  private static final List<String> KEYS =
      List.of(
          ("per_page posts total_posts total_pages page page_path previous_page"
                  + " previous_page_path next_page next_page_path first_page first_page_path last_page")
              .split(" ", -1));

  private final Resource template;
  private final FrontMatter settings;
  private final Pager pager;
  private final String title;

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

    this.title = title;
    pager = new Pager(documents, perPage, count("limit"));
    String permalink =
        Loose.text(template.data().get("permalink"), Urls.decode(Urls.folder(template.url())));
    folder = permalink.endsWith("/") ? permalink : permalink + "/";
    index = Loose.orEmpty(settings.get("indexpage")).split("\\.", -1)[0];
    String extension = Loose.orEmpty(settings.get("extension"));
    suffix = extension.isEmpty() || extension.startsWith(".") ? extension : "." + extension;
  }

  List<Resource> pages() {
    return IntStream.rangeClosed(1, pager.total()).mapToObj(this::page).toList();
  }

  private Resource page(int number) {
    FrontMatter data =
        template
            .data()
            .with(
                "pagination_info",
                new TreeMap<>(
                    Map.of("curr_page", (long) number, "total_pages", (long) pager.total())));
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
    Map<String, @Nullable Object> values = pager.variable(number, KEYS, this::link);
    values.put("page_path", file(number));
    // The gem numbers this one even when it is the first, though there is no such page.
    values.put("last_page_path", linkTo(numbered(pager.total())));
    List<?> trail =
        pager.trail(number, count("trail.before"), count("trail.after"), this::file, this::title);
    values.put("page_trail", trail.size() < 2 ? null : trail);
    return values;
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
    return pattern
        .replace(":num", String.valueOf(number))
        .replace(":max", String.valueOf(pager.total()));
  }

  private int count(String key) {
    return Math.max(0, Objects.requireNonNullElse(Loose.whole(settings.get(key)), 0));
  }
}
