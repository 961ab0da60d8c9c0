package dev.frontis.api;

import dev.frontis.api.internal.format.DateScanner;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The value types that every format shares, and their text. Thread-safe. */
public final class Values {
  /** Java writes 0.0000001 as 1E-7, which loses its digits and is text to YAML 1.1. */
  private static final int PLAIN_SCALE = 30;

  private Values() {}

  /**
   * Returns {@code value} as one of the types that {@link FrontMatter} lists: an {@code Integer}
   * becomes a {@code Long}, a finite {@code Double} a {@code BigDecimal}, an {@code Instant} or a
   * {@code Date} an {@code OffsetDateTime}, a {@code URI} text, an {@code Optional} its value or
   * null, a record a map as by {@link FrontMatter#with(Record)}, and collections are copied.
   *
   * @throws IllegalArgumentException if there is no such type, or the nesting is past the limit
   */
  public static @Nullable Object normalize(@Nullable Object value) {
    return normalize(value, 0);
  }

  private static @Nullable Object normalize(@Nullable Object value, int depth) {
    if (value == null
        || value instanceof String
        || value instanceof Long
        || value instanceof Boolean
        || value instanceof FrontMatter
        || value instanceof ValueList) {
      return value;
    }
    if (depth > Limits.DEPTH) {
      throw new IllegalArgumentException(Limits.tooDeep().message());
    }
    if (value instanceof Map<?, ?> map) {
      Map<String, Slot> slots = new LinkedHashMap<>();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        String key = String.valueOf(entry.getKey());
        slots.put(key, new Slot(key, normalize(entry.getValue(), depth + 1)));
      }
      return new FrontMatter(slots);
    }
    if (value instanceof Collection<?> items) {
      List<Slot> slots = new ArrayList<>(items.size());
      for (Object item : items) {
        slots.add(new Slot("", normalize(item, depth + 1)));
      }
      return new ValueList(slots);
    }
    if (value instanceof Object[] items) {
      return normalize(Arrays.asList(items), depth);
    }
    if (value instanceof Optional<?> optional) {
      return normalize(optional.orElse(null), depth);
    }
    if (value instanceof Record record && !(value instanceof CharSequence)) {
      return normalize(Unbinder.components(record), depth);
    }
    return value instanceof Number number ? number(number) : scalar(value);
  }

  private static Object number(Number number) {
    if (number instanceof BigDecimal) {
      return number;
    }
    if (number instanceof BigInteger big) {
      return big.bitLength() < Long.SIZE ? Long.valueOf(big.longValue()) : big;
    }
    if (number instanceof Integer || number instanceof Short || number instanceof Byte) {
      return number.longValue();
    }
    double real = number.doubleValue();
    return Double.isFinite(real) ? new BigDecimal(number.toString()) : Double.valueOf(real);
  }

  private static Object scalar(Object value) {
    if (value instanceof LocalDate
        || value instanceof LocalDateTime
        || value instanceof OffsetDateTime
        || value instanceof LocalTime) {
      return value;
    }
    if (value instanceof Enum<?> constant) {
      return constant.name();
    }
    if (value instanceof CharSequence || value instanceof Character) {
      return value.toString();
    }
    if (value instanceof ZonedDateTime zoned) {
      return zoned.toOffsetDateTime();
    }
    if (value instanceof Instant instant) {
      return instant.atOffset(ZoneOffset.UTC);
    }
    if (value instanceof Date date) {
      return date.toInstant().atOffset(ZoneOffset.UTC);
    }
    if (value instanceof URI) {
      return value.toString();
    }
    throw new IllegalArgumentException("front matter cannot hold a " + value.getClass().getName());
  }

  /**
   * Returns a scalar as text. Dates are in ISO 8601, with seconds if they have a time, and with
   * their own offset.
   */
  public static String text(Object value) {
    if (value instanceof OffsetDateTime at) {
      return text(at.toLocalDateTime()) + at.getOffset();
    }
    if (value instanceof LocalDateTime at) {
      return at.toLocalDate() + "T" + text(at.toLocalTime());
    }
    if (value instanceof LocalTime at) {
      return at.getSecond() == 0 && at.getNano() == 0 ? at + ":00" : at.toString();
    }
    if (value instanceof BigDecimal decimal && decimal.scale() == 0) {
      // Without a point or an exponent it would be read back as a whole number.
      return decimal + "E0";
    }
    if (value instanceof BigDecimal decimal
        && decimal.scale() > 0
        && decimal.scale() <= PLAIN_SCALE) {
      return decimal.toPlainString();
    }
    return value.toString();
  }

  /**
   * Returns {@code value} as JSON: on one line in the inline style, else indented by two spaces.
   * Dates become ISO 8601 text; infinity and NaN, which JSON lacks, become text too.
   */
  public static String toJson(@Nullable Object value, WriteStyle style) {
    return new PlainJson(style).print(normalize(value));
  }

  /**
   * Returns the number that decimal {@code digits} spell, with an optional sign, point and
   * exponent: a {@code Long} or {@code BigInteger} if whole, else a {@code BigDecimal}. Returns
   * null if they spell none, or one past {@link Limits#NUMBER_CHARS}.
   */
  public static @Nullable Object parseNumber(String digits) {
    if (digits.length() > Limits.NUMBER_CHARS) {
      return null;
    }
    try {
      if (digits.indexOf('.') < 0 && digits.indexOf('e') < 0 && digits.indexOf('E') < 0) {
        return digits.length() < 19 ? Long.valueOf(digits) : number(new BigInteger(digits));
      }
      BigDecimal decimal = new BigDecimal(digits);
      return Math.abs((long) decimal.scale()) > Limits.NUMBER_CHARS ? null : decimal;
    } catch (NumberFormatException e) {
      return null;
    }
  }

  /**
   * Returns the date, or date and time, that {@code text} spells, or null if it spells none. It
   * accepts ISO 8601 and what people type instead: {@code 2024-3-5}, {@code 2024-03-05 9:10},
   * {@code 2024-03-05 09:10:00 +0100}.
   */
  public static @Nullable Temporal parseDate(String text) {
    return DateScanner.plain(text);
  }

  /**
   * Returns a boolean, or what the text true, yes, on, false, no or off means in any case; else
   * null.
   */
  public static @Nullable Boolean toBoolean(@Nullable Object value) {
    if (value instanceof String text) {
      return switch (text.strip().toLowerCase(Locale.ROOT)) {
        case "true", "yes", "on" -> Boolean.TRUE;
        case "false", "no", "off" -> Boolean.FALSE;
        default -> null;
      };
    }
    return value instanceof Boolean flag ? flag : null;
  }

  /** Names a value for an error message. */
  static String describe(@Nullable Object value) {
    if (value == null) {
      return "empty";
    }
    if (value instanceof Map || value instanceof List) {
      return value instanceof Map ? "a map" : "a list";
    }
    String text = text(value);
    return "\"" + (text.length() > 60 ? text.substring(0, 60) + "..." : text) + "\"";
  }
}
