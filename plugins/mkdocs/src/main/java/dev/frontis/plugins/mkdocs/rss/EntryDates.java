package dev.frontis.plugins.mkdocs.rss;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.text.Dates;
import dev.frontis.plugins.mkdocs.config.Options;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds when a page was created and updated: in its front matter, else in git, else now. */
record EntryDates(Options options) {
  private static final Map<Character, String> DIRECTIVES =
      Map.ofEntries(
          Map.entry('Y', "uuuu"),
          Map.entry('y', "uu"),
          Map.entry('m', "M"),
          Map.entry('d', "d"),
          Map.entry('H', "H"),
          Map.entry('I', "h"),
          Map.entry('M', "m"),
          Map.entry('S', "s"),
          Map.entry('p', "a"),
          Map.entry('b', "MMM"),
          Map.entry('B', "MMMM"),
          Map.entry('a', "EEE"),
          Map.entry('A', "EEEE"),
          Map.entry('z', "[XXX][XX]"),
          Map.entry('Z', "z"));

  /**
   * Returns the date that a page writes, or null.
   *
   * @param option "as_creation" or "as_update"
   */
  @Nullable OffsetDateTime written(String option, FrontMatter keys) {
    String key = options.text(option, "git");
    Object value = key.equals("git") ? null : keys.get(key);
    // The blog lets "date" be one date or a map of them, whichever of the two the option names.
    if (value instanceof Map<?, ?> dates) {
      value =
          dates.get(
              option.equals("as_update") && dates.containsKey("updated") ? "updated" : "created");
    } else if (value == null && key.equals("date.created")) {
      value = keys.get("date");
    }
    if (value instanceof LocalDate day) {
      return day.atTime(usualTime()).atZone(zone()).toOffsetDateTime();
    }
    OffsetDateTime parsed = value instanceof String text ? parse(text) : null;
    return parsed != null ? parsed : Dates.of(value, zone());
  }

  ZoneId zone() {
    String name = options.text("default_timezone", "UTC");
    try {
      return ZoneId.of(name);
    } catch (DateTimeException e) {
      throw options.error(
          "default_timezone",
          "there is no time zone \"" + name + "\"",
          "write one such as Europe/Berlin");
    }
  }

  private LocalTime usualTime() {
    String time = options.text("default_time", "00:00");
    try {
      return LocalTime.parse(time, DateTimeFormatter.ofPattern("H:m", Locale.ROOT));
    } catch (DateTimeException e) {
      throw options.error(
          "default_time",
          "\"" + time + "\" is not a time of day",
          "write it in quotes, as \"09:30\"");
    }
  }

  /** Reads a date by the directives of Python's strptime; null if it is not written so. */
  private @Nullable OffsetDateTime parse(String text) {
    String format = options.text("datetime_format", "%Y-%m-%d %H:%M");
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
    for (int at = 0; at < format.length(); at++) {
      String pattern =
          format.charAt(at) == '%' && at + 1 < format.length()
              ? DIRECTIVES.get(format.charAt(++at))
              : null;
      if (pattern == null) {
        builder.appendLiteral(format.charAt(at));
      } else {
        builder.appendPattern(pattern);
      }
    }
    try {
      DateTimeFormatter formatter = builder.toFormatter(Locale.ENGLISH).withZone(zone());
      return Dates.of(
          formatter.parseBest(text, OffsetDateTime::from, ZonedDateTime::from, LocalDate::from),
          zone());
    } catch (DateTimeException e) {
      return null;
    }
  }
}
