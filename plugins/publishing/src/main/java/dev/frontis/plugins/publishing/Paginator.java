package dev.frontis.plugins.publishing;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Pager;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Placeholders;
import dev.frontis.api.text.Spelling;
import dev.frontis.api.text.Terms;
import dev.frontis.api.text.Urls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Spreads the members of a collection over copies of a page, as its {@code paginate} key asks. */
final class Paginator {
  private static final List<String> OPTIONS =
      List.of(
          "collection",
          "per_page",
          "sort_field",
          "sort_reverse",
          "offset",
          "limit",
          "permalink",
          "title",
          "trail",
          "enabled");

  private static final List<String> KEYS =
      List.of(
          ("page per_page total_pages resources total_resources documents total_documents page_path"
                  + " previous_page previous_page_path next_page next_page_path first_page"
                  + " first_page_path last_page last_page_path")
              .split(" ", -1));

  private final Context context;
  private final Resource template;
  private final String key;
  private final FrontMatter options;

  Paginator(Resource template, Context context) {
    this.context = context;
    this.template = template;
    key = keyIn(template);
    options =
        FrontMatter.of(Loose.map(context.config().get("pagination")))
            .deepMerge(Loose.map(template.data().get(key)));
  }

  /** Returns the front matter key that holds the options of a page. */
  static String keyIn(Resource page) {
    return page.data().containsKey("paginate") ? "paginate" : "pagination";
  }

  boolean isEnabled() {
    return Loose.flag(options.get("enabled"), true);
  }

  /** Returns the front matter key of each taxonomy, such as "tags", by its label, such as "tag". */
  Map<String, String> taxonomies() {
    Map<String, Object> usual =
        Map.of("category", Map.of("key", "categories"), "tag", Map.of("key", "tags"));
    Map<String, String> keys = new HashMap<>();
    Loose.merge(usual, Loose.map(context.config().get("taxonomies")))
        .forEach(
            (label, it) ->
                keys.put(label, Loose.text(Loose.map(it).get("key"), Loose.text(it, label))));
    return keys;
  }

  /** Warns of options that are near misses, and of a sort key that no member has. */
  void check(List<Resource> members) {
    for (String name : Loose.map(template.data().get(key)).keySet()) {
      String meant = OPTIONS.contains(name) ? null : Spelling.nearest(name, OPTIONS);
      if (meant != null) {
        warn(
            key + "." + name,
            "\"" + name + "\" is not a setting of pagination",
            "did you mean \"" + meant + "\"?");
      }
    }
    String field = Loose.text(template.data().get(key + ".sort_field"), "date");
    if (!field.equals("date")) {
      requireKey(key + ".sort_field", field, members);
    }
  }

  /** Warns, at {@code at} in the front matter, if there are members and none has {@code field}. */
  void requireKey(String at, String field, List<Resource> members) {
    Set<String> known = new TreeSet<>();
    for (Resource member : members) {
      if (member.data().has(field)) {
        return;
      }
      known.addAll(member.data().keySet());
    }
    if (!members.isEmpty()) {
      warn(
          at,
          "no member of the collection has \"" + field + "\"",
          Spelling.hint(field, known, "name a key of their front matter"));
    }
  }

  private void warn(String at, String message, String hint) {
    context.report(
        Diagnostic.warning(message).withHint(hint).in(template.path()).at(template.data(), at));
  }

  /** Returns the members of the collection that {@code section} of the front matter names. */
  List<Resource> members(String section, List<Resource> resources) {
    String labelKey = section.isEmpty() ? key + ".collection" : section + ".collection";
    String label = Loose.text(template.data().get(labelKey), "posts");
    Map<String, FrontMatter> collections = context.site().collections();
    FrontMatter collection = collections.get(label);
    if (collection == null) {
      throw Multiplier.wrong(
          template,
          labelKey,
          "there is no collection \"" + label + "\"",
          Spelling.hint(label, collections.keySet(), "add it under \"collections\" in the config"));
    }
    Map<String, String> taxonomies = taxonomies();
    List<Resource> members = new ArrayList<>();
    for (Resource resource : resources) {
      if (resource.collection().equals(label)
          && (template.locale().isEmpty() || resource.locale().equals(template.locale()))
          && !resource.path().equals(template.path())
          && isListed(resource, taxonomies)) {
        members.add(resource);
      }
    }
    String field = Loose.text(options.get("sort_field"), "");
    if (field.isEmpty()
        && !Loose.text(collection.get("sort_by"), "").isEmpty()
        && !options.containsKey("sort_reverse")) {
      return members;
    }
    field = !field.isEmpty() ? field : Loose.text(collection.get("sort_by"), "date");
    return context.site().sorted(members, field, Loose.flag(options.get("sort_reverse"), true));
  }

  private boolean isListed(Resource resource, Map<String, String> taxonomies) {
    for (Map.Entry<String, String> taxonomy : taxonomies.entrySet()) {
      for (String wanted : Loose.texts(options.get(taxonomy.getKey()))) {
        if (Loose.texts(resource.data().get(taxonomy.getValue())).stream()
            .noneMatch(term -> Terms.key(term).equals(Terms.key(wanted)))) {
          return false;
        }
      }
    }
    return !Loose.flag(resource.data().get("exclude_from_pagination"), false);
  }

  /** Returns {@code first} and the pages after it. No items still make one page. */
  List<Resource> pages(Resource first, List<Resource> all) {
    List<Resource> items = all.subList(Math.min(number("offset", 0, 0), all.size()), all.size());
    Pager pager = new Pager(items, number("per_page", 10, 1), number("limit", 0, 0));
    IntFunction<String> path = page -> context.basePath() + url(first, page);
    IntFunction<String> title = page -> title(first, page, pager.total());
    List<Resource> pages = new ArrayList<>();
    for (int page = 1; page <= pager.total(); page++) {
      Map<String, @Nullable Object> paginator = pager.variable(page, KEYS, path);
      int before = number("trail.before", 0, 0);
      int after = number("trail.after", 0, 0);
      paginator.put(
          "page_trail",
          before == 0 && after == 0 ? List.of() : pager.trail(page, before, after, path, title));
      Resource copy =
          page == 1
              ? first
              : Multiplier.copy(first, url(first, page), page)
                  .withData(first.data().with("title", title.apply(page)));
      pages.add(copy.withVariable("paginator", paginator));
    }
    return pages;
  }

  private String url(Resource first, int page) {
    String pattern = Loose.text(options.get("permalink"), "/page/:num/");
    if (!pattern.contains(":num")) {
      throw Multiplier.wrong(
          template,
          key + ".permalink",
          "each page needs a URL of its own",
          "put :num in it, as in /page/:num/");
    }
    String suffix = first.url().endsWith("/") ? "" : Names.suffix(first.url());
    String base = first.url().substring(0, first.url().length() - suffix.length());
    String rest = Urls.encodeKeepingEscapes(pattern.replace(":num", String.valueOf(page)));
    // The later pages of list.json are JSON too.
    if (!suffix.isEmpty() && !Names.isHtml(first.url()) && rest.endsWith("/")) {
      rest = rest.substring(0, rest.length() - 1) + suffix;
    }
    return page == 1 ? first.url() : Urls.tidy(base + "/" + rest);
  }

  private String title(Resource first, int page, int total) {
    String title = Loose.text(first.data().get("title"), "");
    Map<String, String> values =
        Map.of("title", title, "num", String.valueOf(page), "max", String.valueOf(total));
    String pattern = Loose.text(options.get("title"), ":title (Page :num)");
    return page == 1 ? title : Placeholders.expand(pattern, values::get);
  }

  private int number(String name, int fallback, int least) {
    Object value = options.get(name);
    Integer number = value == null ? Integer.valueOf(fallback) : Loose.whole(value);
    if (number == null || number < least) {
      throw Multiplier.wrong(
          template,
          key + "." + name,
          "\""
              + name
              + "\" must be a whole number from "
              + least
              + ", not "
              + Loose.describe(value),
          "correct it, or remove it to get " + fallback);
    }
    return number;
  }
}
