package dev.frontis.plugins.gems;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.Resource;
import dev.frontis.api.site.Site;
import dev.frontis.api.text.Dates;
import dev.frontis.api.text.Loose;
import java.time.OffsetDateTime;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses and sorts the documents for a page of jekyll-paginate-v2. */
final class PagedDocuments {
  private final Map<String, List<Resource>> collections = new LinkedHashMap<>();
  private final Map<List<String>, Map<String, Set<Resource>>> indexes = new HashMap<>();
  private final Site site;

  PagedDocuments(List<Resource> resources, Context context) {
    site = context.site();
    for (Resource resource : resources) {
      if (isCandidate(resource, context) && !Documents.isHidden(resource)) {
        collections
            .computeIfAbsent(resource.collection(), label -> new ArrayList<>())
            .add(resource);
      }
    }
  }

  static boolean isCandidate(Resource resource, Context context) {
    return Documents.isDocument(resource, context) && !resource.data().containsKey("pagination");
  }

  /** Returns the terms under a key of a document, as they are written. */
  static List<String> terms(Resource document, String key) {
    Object value = document.data().get(key);
    return split(value, value instanceof String ? "[;,\\s]" : "[;,]");
  }

  static String key(String term) {
    return term.strip().toLowerCase(Locale.ROOT);
  }

  List<Resource> select(FrontMatter settings) {
    List<Resource> chosen = new ArrayList<>();
    for (String name : split(settings.get("collection"), "[;,\\s]")) {
      for (String label : collections.keySet()) {
        if (key(name).equals("all") ? !label.equals("posts") : label.equals(key(name))) {
          chosen.addAll(matching(label, settings));
        }
      }
    }
    String field = Loose.orEmpty(settings.get("sort_field"));
    if (!field.isEmpty()) {
      chosen.sort((a, b) -> compare(value(a, field), value(b, field)));
      int offset = Math.max(0, Objects.requireNonNullElse(Loose.whole(settings.get("offset")), 0));
      chosen.subList(Math.max(0, chosen.size() - offset), chosen.size()).clear();
      if (Loose.flag(settings.get("sort_reverse"), false)) {
        Collections.reverse(chosen);
      }
    }
    return chosen;
  }

  /** Returns the members that have every category, tag and locale that is asked for. */
  private List<Resource> matching(String label, FrontMatter settings) {
    List<Resource> members = new ArrayList<>(collections.getOrDefault(label, List.of()));
    Map.of("category", "categories", "tag", "tags", "locale", "locale")
        .forEach(
            (setting, key) -> {
              for (String term : split(settings.get(setting), "[;,]")) {
                // To the gem, every document is in the category "posts".
                if (!setting.equals("category") || !key(term).equals("posts")) {
                  members.retainAll(index(label, key).getOrDefault(key(term), Set.of()));
                }
              }
            });
    return members;
  }

  private Map<String, Set<Resource>> index(String label, String key) {
    return indexes.computeIfAbsent(
        List.of(label, key),
        unused -> {
          Map<String, Set<Resource>> index = new HashMap<>();
          for (Resource member : collections.getOrDefault(label, List.of())) {
            for (String term : terms(member, key)) {
              index.computeIfAbsent(key(term), it -> new HashSet<>()).add(member);
            }
          }
          return index;
        });
  }

  private static List<String> split(@Nullable Object value, String separator) {
    return Loose.texts(value).stream()
        .flatMap(text -> Stream.of(text.split(separator, -1)))
        .filter(part -> !part.isBlank())
        .toList();
  }

  /** A field such as "author:name" leads into a map. */
  private @Nullable Object value(Resource document, String field) {
    if (key(field).equals("date")) {
      return Objects.requireNonNullElse(document.date(), site.time());
    }
    Object value = document.data();
    for (String name : field.split(":", -1)) {
      value = Loose.map(value).get(key(name));
    }
    return value instanceof Temporal
        ? Dates.of(value, site.zone())
        : value instanceof Map<?, ?> ? null : value;
  }

  /**
   * What lacks the field comes first. The gem refuses a mix of types, which here has an order too.
   */
  private static int compare(@Nullable Object a, @Nullable Object b) {
    if (a == null || b == null || rank(a) != rank(b)) {
      return rank(a) - rank(b);
    }
    if (a instanceof Number x && b instanceof Number y) {
      return Double.compare(x.doubleValue(), y.doubleValue());
    }
    if (a instanceof OffsetDateTime x && b instanceof OffsetDateTime y) {
      return OffsetDateTime.timeLineOrder().compare(x, y);
    }
    return a.toString().toLowerCase(Locale.ROOT).compareTo(b.toString().toLowerCase(Locale.ROOT));
  }

  private static int rank(@Nullable Object value) {
    return value == null
        ? 0
        : value instanceof Number ? 1 : value instanceof OffsetDateTime ? 2 : 3;
  }
}
