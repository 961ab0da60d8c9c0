package dev.frontis.engine.internal.conventions.common;

import dev.frontis.api.FrontMatter;
import dev.frontis.engine.internal.model.Draft;
import dev.frontis.engine.internal.model.Page;
import dev.frontis.engine.internal.model.Taxonomy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Content editors write every field of their form, also those that nobody filled in. A blank value
 * under a key that Frontis reads is therefore taken as not set, so that the default, the file's
 * name or the first heading decides.
 */
final class BlankFields {
  /** These stay as nil, since a permalink may have them as placeholders. */
  private static final Set<String> DESCRIBING =
      Set.of(
          "title",
          "slug",
          "date",
          "last_modified_at",
          "description",
          "summary",
          "excerpt",
          "image",
          "author",
          "authors",
          "language",
          "order",
          "nav_title");

  /** These go, since some have an effect by being there at all. */
  private static final Set<String> DIRECTING =
      Set.of(
          "layout",
          "permalink",
          "canonical_url",
          "locale",
          "locales",
          "lang",
          "locale_overrides",
          "redirect_from",
          "redirect_to",
          "published",
          "draft",
          "nav",
          "toc",
          "listing",
          "feed",
          "sitemap",
          "search",
          "edit",
          "paginate",
          "pagination",
          "prototype",
          "generate",
          "exclude_from_pagination",
          "render_with_liquid",
          "template_engine");

  private BlankFields() {}

  /** Returns the draft without its blank fields. */
  static Draft unset(Draft draft) {
    Page page = draft.page();
    List<Taxonomy> taxonomies = draft.settings().taxonomies();
    FrontMatter own = page.data();
    FrontMatter defaults = draft.defaults();
    for (Map.Entry<String, Object> field : draft.defaults().entrySet()) {
      String key = field.getKey();
      if (field.getValue() != null && isBlank(field.getValue()) && isRead(key, taxonomies)) {
        defaults = DIRECTING.contains(key) ? defaults.without(key) : defaults.with(key, null);
      }
    }
    for (Map.Entry<String, Object> field : page.data().entrySet()) {
      String key = field.getKey();
      Object value = field.getValue();
      if (!isRead(key, taxonomies)
          || (value == null && key.equals("layout") && !isLeftEmpty(page))) {
        continue;
      }
      if (isBlank(value)) {
        own = own.without(key);
        if (!defaults.containsKey(key) && !DIRECTING.contains(key)) {
          defaults = defaults.with(key, null);
        }
      } else if (value instanceof List<?> items && hasBlank(items)) {
        List<Object> filled = new ArrayList<>(items);
        filled.removeIf(BlankFields::isBlank);
        own =
            FrontMatter.builder()
                .putAll(own)
                .put(key, filled, own.position(key).orElse(null), null)
                .build();
      }
    }
    return new Draft(
        draft.settings(),
        draft.file(),
        new Page(
            page.shown(),
            page.loader(),
            own,
            page.header(),
            page.content(),
            page.contentLine(),
            page.crLf(),
            page.warnings(),
            page.overlaps()),
        draft.place(),
        defaults,
        draft.indexed(),
        draft.engines(),
        draft.markdown(),
        draft.permalinks(),
        draft.problems());
  }

  private static boolean isRead(String key, List<Taxonomy> taxonomies) {
    for (Taxonomy taxonomy : taxonomies) {
      if (taxonomy.key().equals(key) || taxonomy.label().equals(key)) {
        return true;
      }
    }
    return DESCRIBING.contains(key) || DIRECTING.contains(key);
  }

  /** An empty list or map is not blank: {@code tags: []} takes back the tags of a default. */
  private static boolean isBlank(@Nullable Object value) {
    Collection<?> parts =
        value instanceof Map<?, ?> map ? map.values() : value instanceof List<?> list ? list : null;
    if (parts == null) {
      return value == null || (value instanceof String text && text.isBlank());
    }
    for (Object part : parts) {
      if (!isBlank(part)) {
        return false;
      }
    }
    return !parts.isEmpty();
  }

  private static boolean hasBlank(List<?> items) {
    for (Object item : items) {
      if (isBlank(item)) {
        return true;
      }
    }
    return false;
  }

  /** Tells {@code layout:} from {@code layout: null}, which is a common way to ask for none. */
  private static boolean isLeftEmpty(Page page) {
    return Pattern.compile("(?m)^layout:[ \\t]*(?:#.*)?$").matcher(page.header()).find();
  }
}
