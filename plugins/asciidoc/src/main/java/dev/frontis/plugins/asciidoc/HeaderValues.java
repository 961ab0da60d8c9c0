package dev.frontis.plugins.asciidoc;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.Position;
import dev.frontis.api.text.Dates;
import dev.frontis.plugins.asciidoc.DocumentHeader.Entry;
import java.text.ParsePosition;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the attributes of a header into front matter. */
final class HeaderValues {
  private static final String PAGE = "page-";
  private static final Set<String> LISTS = Set.of("tags", "categories");
  private static final Set<String> TEXTS = Set.of("title", "description", "slug", "permalink");
  private static final Pattern ITEM = Pattern.compile("\\s*+(\"[^\"]*+\"|'[^']*+'|[^,]++)\\s*+,?");
  private static final Pattern FORMATTED =
      Pattern.compile("(?U)(?<!\\w)(\\*\\*?|__?|`\\+?)(?=\\S)([^*_`]{1,200}?)\\+?(?:\\1|`)(?!\\w)");
  private static final Pattern MACRO =
      Pattern.compile(
          "image:[^\\s\\[]{1,500}+\\[[^\\]]{0,500}+\\]"
              + "|(?:link:|xref:|pass:|https?://)[^\\s\\[]{0,500}+\\[([^\\]]{1,500}+)\\]");
  private static final List<String> WORDY_DATES =
      List.of("MMMM d, uuuu", "MMM d, uuuu", "d MMMM uuuu", "d MMM uuuu");

  private HeaderValues() {}

  /** {@code firstLine} is the line of the file on which the header's text starts. */
  static FrontMatter of(DocumentHeader header, int firstLine) {
    Map<String, Object> values = new LinkedHashMap<>();
    Map<String, Entry> origins = new HashMap<>();
    // What a page- attribute says is meant for the site, so it comes last and wins.
    for (boolean forPage : new boolean[] {false, true}) {
      header
          .entries()
          .forEach(
              (name, entry) -> {
                if (name.startsWith(PAGE) == forPage) {
                  Map<String, Object> given =
                      forPage ? ofPage(name, entry.value()) : standard(name, entry.value());
                  values.putAll(given);
                  given.keySet().forEach(key -> origins.put(key, entry));
                }
              });
    }
    FrontMatter.Builder matter = FrontMatter.builder();
    if (values.containsKey("title")) {
      matter.put("title", values.get("title"), null, null);
    }
    values.forEach(
        (key, value) -> {
          int line = firstLine - 1 + Objects.requireNonNull(origins.get(key)).line();
          matter.put(key, value, new Position(line, 1), null);
        });
    return matter.build();
  }

  private static Map<String, Object> standard(String name, @Nullable String value) {
    if (value == null || value.isEmpty()) {
      return Map.of();
    }
    return switch (name) {
      case "doctitle" -> Map.of("title", plain(value));
      case "description" -> Map.of(name, plain(value));
      case "author", "email", "keywords", "lang", "revnumber", "revremark" -> Map.of(name, value);
      case "authors" -> Map.of(name, List.of(value.split("; *", -1)));
      case "revdate", "date" -> {
        // A revision's date is free text, such as "Spring 2024", which is no reason to fail.
        Object date = date(value);
        yield date == null ? Map.of("revdate", value) : Map.of("date", date);
      }
      default -> Map.of();
    };
  }

  private static Map<String, Object> ofPage(String name, @Nullable String value) {
    String key = name.equals("page-liquid") ? "render_with_liquid" : name.substring(PAGE.length());
    if (key.isEmpty() || (key.equals("layout") && "".equals(value))) {
      return Map.of();
    }
    if (value == null) {
      return Map.of(key, key.equals("layout") ? "none" : false);
    }
    if (TEXTS.contains(key)) {
      return Map.of(key, unquoted(value));
    }
    if (value.startsWith("[") && value.endsWith("]")) {
      return Map.of(key, list(value.substring(1, value.length() - 1)));
    }
    return Map.of(key, LISTS.contains(key) ? list(value) : scalar(value));
  }

  private static List<Object> list(String text) {
    return ITEM.matcher(text).results().map(item -> scalar(item.group(1).strip())).toList();
  }

  private static Object scalar(String text) {
    if (text.isEmpty() || text.equals("true") || text.equals("false")) {
      return !text.equals("false");
    }
    if (text.matches("0|-?[1-9]\\d{0,17}")) {
      return Long.valueOf(text);
    }
    Object day = text.matches("\\d{4}-\\d\\d-\\d\\d") ? date(text) : null;
    return day == null ? unquoted(text) : day;
  }

  private static String unquoted(String text) {
    return text.matches("\"[^\"]*+\"|'[^']*+'") ? text.substring(1, text.length() - 1) : text;
  }

  /** A date with a time stays text, since only the site knows its zone. */
  private static @Nullable Object date(String text) {
    OffsetDateTime moment = Dates.of(text, ZoneOffset.UTC);
    if (moment != null) {
      return text.contains(":") ? text : moment.toLocalDate();
    }
    for (String pattern : WORDY_DATES) {
      DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
      ParsePosition position = new ParsePosition(0);
      try {
        if (format.parseUnresolved(text, position) != null) {
          return LocalDate.parse(text, format);
        }
      } catch (DateTimeParseException e) {
        return null;
      }
    }
    return null;
  }

  /** Front matter is text, so the marks of emphasis, code and links are left out of it. */
  private static String plain(String text) {
    return MACRO.matcher(FORMATTED.matcher(text).replaceAll("$2")).replaceAll("$1").strip();
  }
}
