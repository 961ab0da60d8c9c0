package dev.frontis.cli.matter;

import dev.frontis.api.Values;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An operator and the word to its right. Numbers, dates and booleans compare as such however the
 * file spells them, and all else as text.
 */
record Comparison(String operator, String word, boolean quoted) {
  boolean holdsFor(@Nullable Object value) {
    if (operator.equals("contains")) {
      return contains(value);
    }
    Integer order = order(value);
    if (order == null) {
      return operator.equals("!=");
    }
    return switch (operator) {
      case "!=" -> order != 0;
      case "<" -> order < 0;
      case "<=" -> order <= 0;
      case ">" -> order > 0;
      case ">=" -> order >= 0;
      default -> order == 0;
    };
  }

  private boolean contains(@Nullable Object value) {
    if (value instanceof List<?> items) {
      return items.stream().anyMatch(item -> Objects.equals(order(item), 0));
    }
    return value instanceof Map<?, ?> map
        ? map.containsKey(word)
        : value != null && Values.text(value).contains(word);
  }

  /** Returns how the value compares with the word, or null if they are of different kinds. */
  private @Nullable Integer order(@Nullable Object value) {
    if (!quoted && word.equals("null")) {
      return value == null ? Integer.valueOf(0) : null;
    }
    if (value == null || value instanceof Map || value instanceof List) {
      return null;
    }
    String text = Values.text(value);
    Temporal date = Values.parseDate(word);
    if (date != null) {
      return byDate(Values.parseDate(text), date);
    }
    Temporal day = word.matches("\\d{4}(-\\d\\d)?") ? Values.parseDate(text) : null;
    if (day != null) {
      // A year or a month compares with that much of the day.
      return LocalDate.from(day).toString().substring(0, word.length()).compareTo(word);
    }
    Boolean flag = quoted ? null : Values.toBoolean(word);
    if (flag != null) {
      return flag.equals(Values.toBoolean(value)) ? Integer.valueOf(0) : null;
    }
    BigDecimal number = quoted ? null : decimal(word);
    if (number != null) {
      BigDecimal own = decimal(text);
      return own == null ? null : Integer.valueOf(own.compareTo(number));
    }
    return text.compareTo(word);
  }

  private static @Nullable BigDecimal decimal(String text) {
    Object number = Values.parseNumber(text);
    return number == null ? null : new BigDecimal(number.toString());
  }

  /** A day compares with the day that was written, and only two offsets make it a moment. */
  private static @Nullable Integer byDate(@Nullable Temporal value, Temporal other) {
    if (value == null) {
      return null;
    }
    if (value instanceof OffsetDateTime a && other instanceof OffsetDateTime b) {
      return a.toInstant().compareTo(b.toInstant());
    }
    return other instanceof LocalDate day
        ? LocalDate.from(value).compareTo(day)
        : local(value).compareTo(local(other));
  }

  private static LocalDateTime local(Temporal value) {
    return value instanceof LocalDate day ? day.atStartOfDay() : LocalDateTime.from(value);
  }
}
