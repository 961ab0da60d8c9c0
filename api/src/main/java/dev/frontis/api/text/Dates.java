package dev.frontis.api.text;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the date of a page, whether or not its format knew it for one. */
public final class Dates {
  private Dates() {}

  /** Returns the moment, in {@code zone} if it names no offset; null if the value is no date. */
  public static @Nullable OffsetDateTime of(@Nullable Object value, ZoneId zone) {
    if (value instanceof LocalDate day) {
      return day.atStartOfDay(zone).toOffsetDateTime();
    }
    if (value instanceof LocalDateTime time) {
      return time.atZone(zone).toOffsetDateTime();
    }
    if (value instanceof String text) {
      try {
        return Written.parse(text.strip(), zone);
      } catch (DateTimeException e) {
        return null;
      }
    }
    return value instanceof OffsetDateTime time ? time : null;
  }

  /** Apart, so that a site whose dates all have a type compiles no pattern. */
  private static final class Written {
    private static final String MONTHS = "janfebmaraprmayjunjulaugsepoctnovdec";
    private static final Pattern DATE =
        Pattern.compile(
            "(?:[a-z]{3,9},? +(?=\\d{1,2} +[a-z]|[a-z]))?"
                + "(?:(?<y1>\\d{4})[-/.](?<m1>\\d{1,2})[-/.](?<d1>\\d{1,2})"
                + "|(?<d2>\\d{1,2})(?:st|nd|rd|th)?[ -]+(?<m2>[a-z]{3,9})\\.?,?[ -]+(?<y2>\\d{4})"
                + "|(?<m3>[a-z]{3,9})\\.? +(?<d3>\\d{1,2})(?:st|nd|rd|th)?,? +(?<y3>\\d{4}))"
                + "(?:(?:t|,? +(?:at +|- +)?)(?<hour>\\d{1,2})(?::(?<minute>\\d{1,2}))?"
                + "(?::(?<second>\\d{1,2})(?:\\.(?<fraction>\\d{1,9}))?)? *(?<half>[ap]m)?)?"
                + " *(?<zone>[a-z]{1,4})? *(?:(?<sign>[-+])(?<oh>\\d{1,2}?):?(?<om>\\d{2})?)?");

    static @Nullable OffsetDateTime parse(String text, ZoneId zone) {
      Matcher m = DATE.matcher(text.toLowerCase(Locale.ROOT));
      if (!m.matches()) {
        return null;
      }
      String form = m.group("y1") != null ? "1" : m.group("y2") != null ? "2" : "3";
      int month = form.equals("1") ? number(m, "m1") : month(m.group("m" + form));
      LocalDate day = LocalDate.of(number(m, "y" + form), month, number(m, "d" + form));
      int hour = number(m, "hour");
      if (m.group("half") != null) {
        hour = hour % 12 + (m.group("half").equals("pm") ? 12 : 0);
      }
      String fraction = m.group("fraction") == null ? "" : m.group("fraction");
      int nanos = Integer.parseInt((fraction + "000000000").substring(0, 9));
      LocalTime time = LocalTime.of(0, number(m, "minute"), number(m, "second"), nanos);
      if (hour > 24) {
        return null;
      }
      return day.atTime(time).plusHours(hour).atZone(zone(m, zone)).toOffsetDateTime();
    }

    private static int number(Matcher m, String group) {
      return m.group(group) == null ? 0 : Integer.parseInt(m.group(group));
    }

    private static int month(String name) {
      int at = MONTHS.indexOf(name.substring(0, 3));
      return at % 3 == 0 ? at / 3 + 1 : 0;
    }

    private static ZoneId zone(Matcher m, ZoneId fallback) {
      if (m.group("sign") != null) {
        int sign = m.group("sign").equals("-") ? -1 : 1;
        // Three digits are an hour and its minutes; the pattern takes two as the hour alone.
        return ZoneOffset.ofHoursMinutes(sign * number(m, "oh"), sign * number(m, "om"));
      }
      if (m.group("zone") == null) {
        return fallback;
      }
      return ZoneOffset.ofHours(
          switch (m.group("zone")) {
            case "z", "ut", "utc", "gmt", "wet" -> 0;
            case "cet", "bst", "west" -> 1;
            case "cest", "eet" -> 2;
            case "eest", "msk" -> 3;
            case "jst", "kst" -> 9;
            case "aest" -> 10;
            case "aedt" -> 11;
            case "edt" -> -4;
            case "est", "cdt" -> -5;
            case "cst", "mdt" -> -6;
            case "mst", "pdt" -> -7;
            case "pst" -> -8;
            default -> throw new DateTimeException("unknown zone");
          });
    }
  }
}
