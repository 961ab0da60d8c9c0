package dev.frontis.api;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives a value the type that a caller asks for, or says at its line why it cannot. */
final class Coercions {
  private Coercions() {}

  static List<Slot> items(@Nullable Slot slot) {
    if (slot == null || slot.value == null) {
      return List.of();
    }
    return slot.value instanceof ValueList list ? list.slots : List.of(slot);
  }

  static <T> T to(Class<T> type, Slot slot, String path) {
    Object value = convert(type, slot);
    if (!type.isInstance(value)) {
      throw new DiagnosticException(mismatch(slot, path, expected(type)));
    }
    return type.cast(value);
  }

  static Diagnostic mismatch(Slot slot, String path, String expected) {
    String text = slot.text();
    String found = Values.describe(text == null ? slot.value : text);
    return slot.place(
        Diagnostic.error("\"" + path + "\" should be " + expected + ", but is " + found));
  }

  private static @Nullable Object convert(Class<?> type, Slot slot) {
    Object value = slot.value;
    if (type == String.class) {
      return slot.text();
    }
    if (type == Boolean.class) {
      return Values.toBoolean(value);
    }
    if (Number.class.isAssignableFrom(type)) {
      return number(type, value instanceof String text ? Values.parseNumber(text.strip()) : value);
    }
    if (type == LocalTime.class && value instanceof String text) {
      return Values.parseDate("2000-01-01 " + text) instanceof LocalDateTime at
          ? at.toLocalTime()
          : null;
    }
    if (Temporal.class.isAssignableFrom(type)) {
      return date(type, value instanceof String text ? Values.parseDate(text.strip()) : value);
    }
    return type == URI.class ? uri(slot.text()) : value;
  }

  private static @Nullable URI uri(@Nullable String text) {
    try {
      return text == null ? null : new URI(text.strip());
    } catch (URISyntaxException e) {
      return null;
    }
  }

  private static @Nullable Object number(Class<?> type, @Nullable Object value) {
    if (!(value instanceof Number number) || type.isInstance(value)) {
      return value;
    }
    if (type == Double.class) {
      return number.doubleValue();
    }
    if (number instanceof Double) {
      return null;
    }
    BigDecimal exact = new BigDecimal(number.toString());
    try {
      if (type == Long.class) {
        return exact.longValueExact();
      }
      if (type == Integer.class) {
        return exact.intValueExact();
      }
      return type == BigInteger.class ? exact.toBigIntegerExact() : exact;
    } catch (ArithmeticException e) {
      return null;
    }
  }

  private static @Nullable Object date(Class<?> type, @Nullable Object value) {
    OffsetDateTime at;
    if (value instanceof LocalDate day) {
      at = day.atStartOfDay().atOffset(ZoneOffset.UTC);
    } else if (value instanceof LocalDateTime local) {
      at = local.atOffset(ZoneOffset.UTC);
    } else if (value instanceof OffsetDateTime offset) {
      at = offset;
    } else {
      return value;
    }
    if (type == LocalDate.class) {
      return at.toLocalDate();
    }
    if (type == LocalDateTime.class) {
      return at.toLocalDateTime();
    }
    return type == Instant.class ? at.toInstant() : at;
  }

  private static String expected(Class<?> type) {
    return switch (type.getSimpleName()) {
      case "String" -> "text";
      case "Boolean" -> "true or false";
      case "Long", "BigInteger" -> "a whole number";
      case "Integer" -> "a whole number of at most nine digits";
      case "BigDecimal", "Double", "Number" -> "a number";
      case "LocalTime" -> "a time such as 09:10";
      case "URI" -> "an address such as https://example.com/green%20tea";
      case "FrontMatter" -> "a map of keys and values";
      default -> "a date such as 2024-03-05";
    };
  }
}
