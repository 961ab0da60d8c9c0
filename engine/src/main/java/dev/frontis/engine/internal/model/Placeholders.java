package dev.frontis.engine.internal.model;

import java.time.DayOfWeek;
import java.time.OffsetDateTime;
import java.time.temporal.IsoFields;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The {@code :names} in a permalink or a title. */
public final class Placeholders {
  private Placeholders() {}

  /**
   * Replaces each placeholder for which {@code values} has a value, and leaves the others. A name
   * may be followed by an underscore: {@code :year_:month}.
   */
  public static String expand(String template, Function<String, @Nullable String> values) {
    return expand(template, Set.of(), values);
  }

  /** The same, where {@code keys} are names too, though they have capitals, digits or hyphens. */
  public static String expand(
      String template, Set<String> keys, Function<String, @Nullable String> values) {
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (int colon = template.indexOf(':'); colon >= 0; colon = template.indexOf(':', colon + 1)) {
      int end = colon + 1;
      while (end < template.length() && isNameChar(template.charAt(end))) {
        end++;
      }
      if (end > colon + 2 && template.charAt(end - 1) == '_') {
        end--;
      }
      for (String key : keys) {
        if (colon + 1 + key.length() > end
            && key.indexOf(':') < 0
            && template.startsWith(key, colon + 1)) {
          end = colon + 1 + key.length();
        }
      }
      String value = end > colon + 1 ? values.apply(template.substring(colon + 1, end)) : null;
      if (value != null) {
        out.append(template, done, colon).append(value);
        done = end;
      }
    }
    return out.append(template, done, template.length()).toString();
  }

  private static boolean isNameChar(char c) {
    return c == '_' || (c >= 'a' && c <= 'z');
  }

  /** Returns a part of a date, "" if there is no date, or null if the name is of no such part. */
  public static @Nullable String ofDate(String name, @Nullable OffsetDateTime date) {
    if (date == null) {
      return ofDate(name, OffsetDateTime.MAX) == null ? null : "";
    }
    DayOfWeek weekday = date.getDayOfWeek();
    return switch (name) {
      case "year" -> String.valueOf(date.getYear());
      case "short_year" -> pad(date.getYear() % 100, 2);
      case "month" -> pad(date.getMonthValue(), 2);
      case "i_month" -> String.valueOf(date.getMonthValue());
      case "short_month" -> word(date.getMonth()).substring(0, 3);
      case "long_month" -> word(date.getMonth());
      case "day" -> pad(date.getDayOfMonth(), 2);
      case "i_day" -> String.valueOf(date.getDayOfMonth());
      case "y_day" -> pad(date.getDayOfYear(), 3);
      case "w_year" -> String.valueOf(date.get(IsoFields.WEEK_BASED_YEAR));
      case "week" -> pad(date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR), 2);
      case "w_day" -> String.valueOf(weekday.getValue());
      case "short_day" -> word(weekday).substring(0, 3);
      case "long_day" -> word(weekday);
      case "hour" -> pad(date.getHour(), 2);
      case "minute" -> pad(date.getMinute(), 2);
      case "second" -> pad(date.getSecond(), 2);
      default -> null;
    };
  }

  private static String pad(int number, int width) {
    String digits = String.valueOf(number);
    return "0".repeat(Math.max(width - digits.length(), 0)) + digits;
  }

  private static String word(Enum<?> constant) {
    return constant.name().charAt(0) + constant.name().substring(1).toLowerCase(Locale.ROOT);
  }
}
