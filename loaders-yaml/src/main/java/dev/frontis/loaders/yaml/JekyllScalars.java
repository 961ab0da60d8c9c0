package dev.frontis.loaders.yaml;

import dev.frontis.api.Limits;
import dev.frontis.api.Values;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The numbers and dates of YAML 1.1, as the reader that Jekyll uses understands them. */
final class JekyllScalars {
  private JekyllScalars() {}

  static @Nullable Object numberOrDate(String text) {
    if (text.length() > Limits.NUMBER_CHARS) {
      return null;
    }
    Temporal date = Values.parseDate(text);
    if (date != null) {
      return date instanceof LocalDate ? date : moment(text, date);
    }
    boolean negative = text.startsWith("-");
    String body = text.substring(Scalars.signLength(text));
    if (body.equalsIgnoreCase(".inf")) {
      return negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    if (text.equalsIgnoreCase(".nan")) {
      return Double.NaN;
    }
    if (body.isEmpty() || !(Scalars.isDigit(body.charAt(0)) || body.charAt(0) == '.')) {
      return null;
    }
    if (body.indexOf(':') >= 0) {
      return clock(body, negative);
    }
    return body.indexOf('.') >= 0 ? decimal(body, negative) : whole(body, negative);
  }

  /** Only a time with seconds counts, and one without an offset is in UTC. */
  private static @Nullable Object moment(String text, Temporal date) {
    int colon = text.indexOf(':');
    boolean worded = text.indexOf('z') >= 0;
    for (int i = colon; i < text.length(); i++) {
      worded |= Character.isLetter(text.charAt(i)) && text.charAt(i) != 'Z';
    }
    if (worded || !text.startsWith(":", colon + 3)) {
      return null;
    }
    return date instanceof LocalDateTime local ? local.atOffset(ZoneOffset.UTC) : date;
  }

  private static @Nullable Object whole(String body, boolean negative) {
    String digits = ungrouped(body);
    if (body.startsWith("0x") || body.startsWith("0b")) {
      return Scalars.whole(digits.substring(2), body.charAt(1) == 'x' ? 16 : 2, negative);
    }
    if (body.startsWith("0")) {
      return Scalars.whole(digits, 8, negative);
    }
    for (int i = 0; i < body.length(); i++) {
      if (!Scalars.isDigit(body.charAt(i)) && Scalars.skipDigits(body, i + 1) == i + 1) {
        return null;
      }
    }
    return Scalars.whole(digits, 10, negative);
  }

  /** A decimal needs its point, and an exponent needs its sign. */
  private static @Nullable Object decimal(String body, boolean negative) {
    int point = body.indexOf('.');
    String before = ungrouped(body.substring(0, point));
    int end = Scalars.skipDigits(body, point + 1);
    String exponent = body.substring(end).toLowerCase(Locale.ROOT);
    boolean signed = exponent.startsWith("e+") || exponent.startsWith("e-");
    if (Scalars.skipDigits(before, 0) < before.length()
        || (before.isEmpty() && end == point + 1)
        || !(exponent.isEmpty()
            || (signed && Scalars.skipDigits(exponent, 2) == exponent.length()))) {
      return null;
    }
    String fraction = end == point + 1 ? ".0" : body.substring(point, end);
    return Values.parseNumber((negative ? "-" : "") + before + fraction + exponent);
  }

  /** Hours, minutes and perhaps seconds are a number of seconds. The sign is the hours' alone. */
  private static @Nullable Object clock(String body, boolean negative) {
    int point = body.indexOf('.');
    String[] parts = (point < 0 ? body : body.substring(0, point)).split(":", -1);
    Object hours = Scalars.whole(parts[0].replace("_", ""), 10, negative);
    if (hours == null || parts.length < 2 || parts.length > 3) {
      return null;
    }
    BigDecimal total = new BigDecimal(hours.toString()).multiply(BigDecimal.valueOf(3600));
    int unit = 3600;
    for (int i = 1; i < parts.length; i++) {
      if (parts[i].length() > 2
          || !(Scalars.whole(parts[i], 10, false) instanceof Long n)
          || n > 59) {
        return null;
      }
      unit /= 60;
      total = total.add(BigDecimal.valueOf(n * unit));
    }
    if (point < 0) {
      return Values.normalize(total.toBigInteger());
    }
    String fraction = "0" + body.substring(point).replace("_", "") + "0";
    return Scalars.skipDigits(fraction, 2) < fraction.length()
        ? null
        : total.add(new BigDecimal(fraction).multiply(BigDecimal.valueOf(unit)));
  }

  private static String ungrouped(String digits) {
    return digits.replace("_", "").replace(",", "");
  }
}
