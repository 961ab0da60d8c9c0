package dev.frontis.engine.internal.generate;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Spelling;
import dev.frontis.api.text.Terms;
import dev.frontis.api.text.Urls;
import dev.frontis.engine.internal.model.Collection;
import dev.frontis.engine.internal.model.Ordering;
import dev.frontis.engine.internal.model.Placeholders;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.model.Taxonomy;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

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

  private final Settings settings;
  private final Resource template;
  private final String key;
  private final FrontMatter options;

  Paginator(Settings settings, Resource template) {
    this.settings = settings;
    this.template = template;
    key = template.data().containsKey("paginate") ? "paginate" : "pagination";
    options =
        FrontMatter.of(settings.config().map("pagination"))
            .deepMerge(Loose.map(template.data().get(key)));
  }

  boolean isAsked() {
    return template.data().get(key) instanceof Map<?, ?>
        && Loose.flag(options.get("enabled"), true);
  }

  /** Warns of options that are near misses, and of a sort key that no member has. */
  void check(List<Resource> members, Context context) {
    for (String name : Loose.map(template.data().get(key)).keySet()) {
      String meant = OPTIONS.contains(name) ? null : Spelling.nearest(name, OPTIONS);
      if (meant != null) {
        warn(
            key + "." + name,
            "\"" + name + "\" is not a setting of pagination",
            "did you mean \"" + meant + "\"?",
            context);
      }
    }
    String field = Loose.text(template.data().get(key + ".sort_field"), "date");
    if (!field.equals("date")) {
      requireKey(key + ".sort_field", field, members, context);
    }
  }

  /** Warns, at {@code at} in the front matter, if there are members and none has {@code field}. */
  void requireKey(String at, String field, List<Resource> members, Context context) {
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
          Spelling.hint(field, known, "name a key of their front matter"),
          context);
    }
  }

  private void warn(String at, String message, String hint, Context context) {
    context.report(settings.at(template, at, Diagnostic.warning(message).withHint(hint)));
  }

  /** Returns the members of the collection that {@code section} of the front matter names. */
  List<Resource> members(String section, List<Resource> resources) {
    String labelKey = section.isEmpty() ? key + ".collection" : section + ".collection";
    String label = Loose.text(template.data().get(labelKey), Collection.POSTS);
    Collection collection = settings.collections().get(label);
    if (collection == null) {
      throw wrong(
          labelKey,
          "there is no collection \"" + label + "\"",
          Spelling.hint(
              label,
              settings.collections().keySet(),
              "add it under \"collections\" in the config"));
    }
    List<Resource> members = new ArrayList<>();
    for (Resource resource : resources) {
      if (resource.collection().equals(label)
          && (template.locale().isEmpty() || resource.locale().equals(template.locale()))
          && !resource.path().equals(template.path())
          && isListed(resource)) {
        members.add(resource);
      }
    }
    String field = Loose.text(options.get("sort_field"), "");
    if (field.isEmpty()
        && !collection.text("sort_by").isEmpty()
        && !options.containsKey("sort_reverse")) {
      return members;
    }
    field = !field.isEmpty() ? field : Loose.text(collection.metadata().get("sort_by"), "date");
    return new Ordering(settings).by(field, Loose.flag(options.get("sort_reverse"), true), members);
  }

  private boolean isListed(Resource resource) {
    for (Taxonomy taxonomy : settings.taxonomies()) {
      for (String wanted : Loose.texts(options.get(taxonomy.label()))) {
        if (Loose.texts(resource.data().get(taxonomy.key())).stream()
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
    int perPage = number("per_page", 10, 1);
    int limit = number("limit", 0, 0);
    int total = Math.max((items.size() - 1) / perPage + 1, 1);
    total = limit > 0 ? Math.min(total, limit) : total;
    List<Resource> pages = new ArrayList<>();
    for (int page = 1; page <= total; page++) {
      int from = (page - 1) * perPage;
      List<Resource> shown =
          items.subList(from, (int) Math.min((long) from + perPage, items.size()));
      Map<String, Object> paginator = new LinkedHashMap<>();
      paginator.put("page", (long) page);
      paginator.put("per_page", (long) perPage);
      paginator.put("total_pages", (long) total);
      for (String name : List.of("resources", "documents")) {
        paginator.put(name, shown);
        paginator.put("total_" + name, (long) items.size());
      }
      paginator.put("page_path", settings.basePath() + url(first, page));
      Map<String, Integer> others =
          Map.of("previous", page - 1, "next", page + 1, "first", 1, "last", total);
      for (String name : List.of("previous", "next", "first", "last")) {
        int other = others.getOrDefault(name, 0);
        boolean exists = other >= 1 && other <= total;
        paginator.put(name + "_page", exists ? (Object) (long) other : null);
        paginator.put(name + "_page_path", exists ? settings.basePath() + url(first, other) : null);
      }
      paginator.put("page_trail", trail(first, page, total));
      pages.add(
          (page == 1 ? first : Copies.of(first, url(first, page), page))
              .withData(
                  page == 1 ? first.data() : first.data().with("title", title(first, page, total)))
              .withVariable("paginator", paginator));
    }
    return pages;
  }

  private List<Map<String, Object>> trail(Resource first, int page, int total) {
    int before = number("trail.before", 0, 0);
    int length = before + number("trail.after", 0, 0) + 1;
    int from = Math.max(Math.min(page - before, total - length + 1), 1);
    List<Map<String, Object>> trail = new ArrayList<>();
    for (int n = from; length > 1 && n < from + length && n <= total; n++) {
      Map<String, Object> step = new LinkedHashMap<>();
      step.put("num", (long) n);
      step.put("path", settings.basePath() + url(first, n));
      step.put("title", title(first, n, total));
      trail.add(step);
    }
    return trail;
  }

  private String url(Resource first, int page) {
    String pattern = Loose.text(options.get("permalink"), "/page/:num/");
    if (!pattern.contains(":num")) {
      throw wrong(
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
      throw wrong(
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

  private DiagnosticException wrong(String at, String message, String hint) {
    return new DiagnosticException(
        settings.at(template, at, Diagnostic.error(message).withHint(hint)));
  }
}
