package dev.frontis.plugins.gems;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.PageGenerator;
import dev.frontis.api.site.Phase;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.SiteHook;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Slugs;
import dev.frontis.api.text.Urls;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** The gem jekyll-archives: a page of posts for each tag, category, year, month and day. */
final class Archives implements PageGenerator, SiteHook {
  private static final Map<String, String> PERMALINKS =
      Map.of(
          "year",
          "/:year/",
          "month",
          "/:year/:month/",
          "day",
          "/:year/:month/:day/",
          "tag",
          "/tag/:name/",
          "category",
          "/category/:name/");

  private static final List<String> KINDS = List.of("tags", "categories", "year", "month", "day");

  private final List<Resource> archives = new ArrayList<>();

  @Override
  public String name() {
    return "jekyll-archives";
  }

  @Override
  public int order() {
    return Phase.DATA_PAGES;
  }

  @Override
  public List<Resource> generate(List<Resource> resources, Context context) {
    FrontMatter settings = context.settings();
    warnOfUnknownKinds(context);
    addTerms("tags", "tag", resources, context);
    addTerms("categories", "category", resources, context);
    List<Resource> posts = Documents.posts(resources, context);
    // The gem lists the years from the oldest, and the months and days of each from the newest.
    new TreeMap<>(group(posts, day -> day.withDayOfYear(1), context))
        .forEach(
            (year, ofYear) -> {
              addDate("year", year, ofYear, settings);
              group(ofYear, day -> day.withDayOfMonth(1), context)
                  .forEach(
                      (month, ofMonth) -> {
                        addDate("month", month, ofMonth, settings);
                        group(ofMonth, day -> day, context)
                            .forEach((day, ofDay) -> addDate("day", day, ofDay, settings));
                      });
            });
    return archives;
  }

  @Override
  public Map<String, ?> variables(Context context) {
    Map<String, Object> defaults =
        Map.of("layout", "archive", "enabled", List.of(), "permalinks", new TreeMap<>(PERMALINKS));
    return Map.of("archives", archives, name(), Loose.merge(defaults, context.settings()));
  }

  /** The gem passes over "tag" or "Tags" in silence, and the site then lacks those pages. */
  private void warnOfUnknownKinds(Context context) {
    Object enabled = context.settings().get("enabled");
    boolean listed = enabled instanceof List<?>;
    for (String kind : Loose.texts(enabled)) {
      if (!(listed ? KINDS : List.of("all", "true", "false")).contains(kind)) {
        Diagnostic warning =
            Diagnostic.warning("\"" + kind + "\" turns on no archive")
                .withHint(
                    "write \"enabled: all\", or a list of any of " + String.join(", ", KINDS));
        context.report(context.atSetting(name() + ".enabled", warning));
      }
    }
  }

  private void addTerms(String key, String type, List<Resource> resources, Context context) {
    FrontMatter settings = context.settings();
    if (isEnabled(key, settings)) {
      String mode = Loose.text(settings.get("slug_mode"), "default");
      Documents.postsBy(key, resources, context)
          .forEach(
              (term, posts) -> {
                Map<String, String> parts = Map.of(":name", Slugs.slugify(term, mode, false));
                archives.add(page(type, parts, posts, settings).withProperty("title", term));
              });
    }
  }

  private void addDate(String type, LocalDate date, List<Resource> posts, FrontMatter settings) {
    if (isEnabled(type, settings)) {
      String[] numbers = date.toString().split("-", -1);
      Map<String, String> parts =
          Map.of(":year", numbers[0], ":month", numbers[1], ":day", numbers[2]);
      archives.add(page(type, parts, posts, settings).withProperty("date", date));
    }
  }

  private static Map<LocalDate, List<Resource>> group(
      List<Resource> posts, UnaryOperator<LocalDate> start, Context context) {
    Map<LocalDate, List<Resource>> groups = new LinkedHashMap<>();
    for (Resource post : posts) {
      LocalDate day = Objects.requireNonNullElse(post.date(), context.site().time()).toLocalDate();
      groups.computeIfAbsent(start.apply(day), key -> new ArrayList<>()).add(post);
    }
    return groups;
  }

  private static boolean isEnabled(String kind, FrontMatter settings) {
    Object enabled = settings.get("enabled");
    return enabled instanceof List<?> kinds
        ? kinds.contains(kind)
        : "all".equals(enabled) || Loose.flag(enabled, false);
  }

  private static Resource page(
      String type, Map<String, String> parts, List<Resource> posts, FrontMatter settings) {
    String pattern =
        Loose.text(settings.get("permalinks." + type), PERMALINKS.getOrDefault(type, ""))
            .replace(":type", type);
    for (Map.Entry<String, String> part : parts.entrySet()) {
      pattern = pattern.replace(part.getKey(), part.getValue());
    }
    String address = Urls.tidy(pattern.replace("..", "/"));
    String path = address.substring(1) + (address.endsWith("/") ? "index.html" : "");
    String layout =
        Loose.text(settings.get("layouts." + type), Loose.text(settings.get("layout"), "archive"));
    return Resource.of(path, Escapes.urlPath(address))
        .withData(FrontMatter.of(Map.of("layout", layout)))
        .withProperty("type", type)
        .withProperty("name", Names.stem(path))
        .withProperty("posts", posts);
  }
}
