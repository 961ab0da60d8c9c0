package dev.frontis.liquid;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes values as text, in Ruby's notation. */
final class Inspector {
  /** Lists that hold each other twice over are small in memory and endless as text. */
  private static final int MAX_LENGTH = 50_000_000;

  private Inspector() {}

  /** See {@link Values#toText}. */
  static String text(@Nullable Object value) {
    if (value == null) {
      return "";
    }
    if (value instanceof Number number) {
      return Numbers.text(number);
    }
    if (value instanceof Drop || value instanceof Range) {
      return value.toString();
    }
    if (value instanceof Map || value instanceof Collection) {
      return inspect(value);
    }
    if (value instanceof Temporal && !(value instanceof LocalDate)) {
      ZonedDateTime time = TimeParser.fromTemporal(value, ZoneOffset.UTC);
      if (time != null) {
        return Strftime.format(time, value instanceof LocalDateTime ? "%F %T" : "%F %T %z");
      }
      if (value instanceof LocalTime clock) {
        return Strftime.format(clock.atDate(LocalDate.EPOCH).atZone(ZoneOffset.UTC), "%T");
      }
    }
    return value.toString();
  }

  /** See {@link Values#inspect}. */
  static String inspect(@Nullable Object value) {
    StringBuilder out = new StringBuilder();
    write(value, out);
    return out.toString();
  }

  /** Names a value in an error message, briefly. */
  static String describe(@Nullable Object value) {
    if (value instanceof Map || value instanceof Collection) {
      return value instanceof Map ? "a map" : "a list";
    }
    if (value instanceof String text) {
      return "the text " + inspect(text.length() > 40 ? text.substring(0, 40) + "..." : text);
    }
    return (value instanceof Number ? "the number " : "") + inspect(value);
  }

  private static void write(@Nullable Object value, StringBuilder out) {
    if (out.length() > MAX_LENGTH) {
      throw new LiquidException("the value is too large to print");
    }
    if (value == null) {
      out.append("nil");
    } else if (value instanceof String text) {
      quote(text, out);
    } else if (value instanceof Map<?, ?> map && !(value instanceof Drop)) {
      String separator = "";
      out.append('{');
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        write(entry.getKey(), out.append(separator));
        write(entry.getValue(), out.append("=>"));
        separator = ", ";
      }
      out.append('}');
    } else if (value instanceof Collection<?> items
        && !(value instanceof Drop || value instanceof Range)) {
      String separator = "";
      out.append('[');
      for (Object item : items) {
        write(item, out.append(separator));
        separator = ", ";
      }
      out.append(']');
    } else {
      out.append(text(value));
    }
  }

  private static void quote(String text, StringBuilder out) {
    out.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int named = "\"\\\n\r\t\f\b\007\013\033".indexOf(c);
      if (named >= 0) {
        out.append('\\').append("\"\\nrtfbave".charAt(named));
      } else if (c == '#' && i + 1 < text.length() && "{$@".indexOf(text.charAt(i + 1)) >= 0) {
        out.append("\\#");
      } else if (Character.isISOControl(c)) {
        out.append("\\u").append(Integer.toHexString(0x10000 | c).toUpperCase(Locale.ROOT), 1, 5);
      } else {
        out.append(c);
      }
    }
    out.append('"');
  }
}
