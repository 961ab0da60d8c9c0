package dev.frontis.engine.internal.conventions.jekyll;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.text.Dates;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.model.Page;
import dev.frontis.engine.internal.model.Place;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.liquid.Values;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Jekyll's rules for front matter: how it meets the defaults, and what it implies. */
record JekyllMatter(Settings settings) {
  /** Jekyll reads these of a page from its own front matter, even if they are empty there. */
  private static final List<String> OWN = List.of("layout", "permalink", "published");

  /** Returns a file's front matter over its defaults. */
  FrontMatter over(FrontMatter defaults, FrontMatter own, Place place) {
    FrontMatter usual = defaults;
    if (place.folder().isEmpty()) {
      for (String key : OWN) {
        if (usual.containsKey(key) && (own.containsKey(key) || key.equals("published"))) {
          usual = usual.without(key);
        }
      }
    }
    return RubyValues.of(RubyValues.merge(usual, own), settings.zone());
  }

  /** Jekyll takes the blank lines after front matter for part of it. */
  static Page withoutOpeningBlankLines(Page page) {
    int blank = page.hasFrontMatter() ? blankLines(page.content()) : 0;
    int start = 0;
    for (int i = 0; i < blank; i++) {
      start = page.content().indexOf('\n', start) + 1;
    }
    return blank == 0
        ? page
        : new Page(
            page.shown(),
            page.loader(),
            page.data(),
            page.header(),
            page.content().substring(start),
            page.contentLine() + blank,
            page.crLf(),
            page.warnings(),
            page.overlaps());
  }

  /** Returns how many blank lines open a text. */
  private static int blankLines(String text) {
    int lines = 0;
    for (int i = 0; i < text.length() && text.charAt(i) <= ' '; i++) {
      lines += text.charAt(i) == '\n' ? 1 : 0;
    }
    return lines;
  }

  /** Returns the tags as they were written, repeats and numbers too. */
  static List<Object> tags(FrontMatter data) {
    List<Object> tags = new ArrayList<>();
    if (data.get("tag") != null) {
      flatten(data.get("tag"), tags);
    } else if (data.get("tags") instanceof String words) {
      tags.addAll(words(words));
    } else if (data.get("tags") instanceof List<?> list) {
      flatten(list, tags);
    }
    return tags;
  }

  private static void flatten(@Nullable Object value, List<Object> items) {
    if (value instanceof List<?> list) {
      for (Object item : list) {
        flatten(item, items);
      }
    } else if (value != null) {
      items.add(value);
    }
  }

  /** Folders above {@code _posts} are categories, and those of the defaults add to a page's own. */
  List<String> categories(Place place, FrontMatter defaults, FrontMatter data) {
    String above = Names.folder(place.folder());
    above = above.substring(Math.min(above.length(), settings.folder("collections_dir").length()));
    Set<String> categories = new LinkedHashSet<>(List.of(above.split("/", -1)));
    for (FrontMatter values : List.of(defaults, data)) {
      Object many = values.get("categories");
      categories.addAll(many instanceof String words ? words(words) : Loose.texts(many));
    }
    categories.addAll(Loose.texts(data.get("category")));
    categories.remove("");
    return new ArrayList<>(categories);
  }

  private static List<String> words(String text) {
    return text.isBlank() ? List.of() : List.of(text.strip().split("\\s+", -1));
  }

  /** Reads a date as leniently as Ruby does; returns null if even Ruby would find none. */
  @Nullable OffsetDateTime date(Object written) {
    ZoneId zone = settings.zone();
    if (!(written instanceof String || written instanceof Long)) {
      return Dates.of(written, zone);
    }
    String text = Zones.UNKNOWN.matcher(written.toString().strip()).replaceFirst("$1");
    if (text.chars().noneMatch(Character::isDigit)) {
      return null;
    }
    // The space keeps a row of digits from being taken for seconds since 1970.
    ZonedDateTime time = Values.toTime(text + " ", settings.time().atZoneSameInstant(zone));
    return time == null ? null : time.toOffsetDateTime();
  }

  /** Apart, so that a site whose dates all have a type compiles no pattern. */
  private static final class Zones {
    /** Ruby passes over the name of any zone but UTC and North America's. */
    static final Pattern UNKNOWN =
        Pattern.compile(
            "(?i)(:\\d\\d(?: ?[ap]m)?) +(?:(?!(?:utc|gmt|[ecmp][sd]t)$)[a-z]{3,4}|(?:utc|gmt)[-+][\\d:]+)$");
  }
}
