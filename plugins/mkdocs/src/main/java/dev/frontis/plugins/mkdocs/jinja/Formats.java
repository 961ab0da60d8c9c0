package dev.frontis.plugins.mkdocs.jinja;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.temporal.Temporal;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Python's two ways to fill values into a text. */
final class Formats {
  private static final Pattern PERCENT =
      Pattern.compile("%(?:\\((\\w++)\\))?([-+ 0#]*+)(\\d{0,6})(?:\\.(\\d{1,3}))?([a-zA-Z%])");
  private static final Pattern FIELD =
      Pattern.compile("\\{\\{|\\}\\}|\\{(\\w*+)(?:!([rs]))?(?::([^{}]*+))?\\}");
  private static final Pattern SPECIFICATION =
      Pattern.compile(
          "(?:(.)?([<>^=]))?([-+ ])?(0)?(\\d{0,6})([,_])?(?:\\.(\\d{1,3}))?([a-zA-Z%])?");

  private Formats() {}

  /** Returns {@code pattern % values}. */
  static String percent(String pattern, @Nullable Object values) {
    List<?> items = values instanceof Tuple tuple ? tuple : Collections.singletonList(values);
    StringBuilder out = new StringBuilder();
    Matcher found = PERCENT.matcher(pattern);
    int next = 0;
    while (found.find()) {
      char type = found.group(5).charAt(0);
      String text = "%";
      if (type != '%') {
        boolean named = found.group(1) != null && values instanceof Map<?, ?>;
        if (!named && next == items.size()) {
          throw new Failure("the format has more places than there are values");
        }
        Object value =
            named && values instanceof Map<?, ?> map ? map.get(found.group(1)) : items.get(next++);
        String flags = found.group(2);
        text =
            (flags.contains("+") && Values.decimal(value) >= 0 ? "+" : "")
                + convert(value, type, found.group(4));
        char align = flags.contains("-") ? '<' : flags.contains("0") ? '=' : '>';
        text = TextMethods.pad(text, align, width(found.group(3)), align == '=' ? "0" : " ");
      }
      found.appendReplacement(out, Matcher.quoteReplacement(text));
      Values.limit(out.length());
    }
    return found.appendTail(out).toString();
  }

  /** Returns {@code pattern.format(...)}. */
  static String braces(String pattern, Arguments given) {
    StringBuilder out = new StringBuilder();
    Matcher found = FIELD.matcher(pattern);
    int next = 0;
    while (found.find()) {
      String name = found.group(1);
      String text = found.group().substring(1);
      if (name != null) {
        int position =
            name.isEmpty()
                ? next++
                : name.matches("\\d{1,6}") ? Integer.parseInt(name) : Integer.MAX_VALUE;
        Object value = given.required(position, name);
        text =
            specified(
                "r".equals(found.group(2)) ? Values.literal(value) : value,
                Objects.requireNonNullElse(found.group(3), ""));
      }
      found.appendReplacement(out, Matcher.quoteReplacement(text));
      Values.limit(out.length());
    }
    return found.appendTail(out).toString();
  }

  private static String specified(@Nullable Object value, String specification) {
    Matcher parts = SPECIFICATION.matcher(specification);
    if (value instanceof Temporal date && !specification.isEmpty()) {
      return Calendar.format(date, specification);
    } else if (!parts.matches()) {
      throw new Failure("the format \"" + specification + "\" is not understood");
    }
    boolean number = value instanceof Number;
    char usual = number && parts.group(7) != null ? 'g' : 's';
    String text =
        convert(value, parts.group(8) == null ? usual : parts.group(8).charAt(0), parts.group(7));
    if (parts.group(6) != null) {
      int point = text.contains(".") ? text.indexOf('.') : text.length();
      text =
          text.substring(0, point).replaceAll("(?<=\\d)(?=(?:\\d{3})++$)", parts.group(6))
              + text.substring(point);
    }
    text = "+".equals(parts.group(3)) && Values.decimal(value) >= 0 ? "+" + text : text;
    boolean zeros = parts.group(4) != null;
    return TextMethods.pad(
        text,
        parts.group(2) != null ? parts.group(2).charAt(0) : zeros ? '=' : number ? '>' : '<',
        width(parts.group(5)),
        parts.group(1) != null ? parts.group(1) : zeros ? "0" : " ");
  }

  private static int width(String digits) {
    return digits.isEmpty() ? 0 : Integer.parseInt(digits);
  }

  private static String convert(@Nullable Object value, char type, @Nullable String precision) {
    int digits = precision == null ? 6 : Integer.parseInt(precision);
    return switch (type) {
      case 's', 'r' -> {
        String text = type == 's' ? Values.text(value) : Values.literal(value);
        yield precision == null ? text : text.substring(0, Math.min(digits, text.length()));
      }
      case 'd', 'i' ->
          Long.toString(Values.isWhole(value) ? Values.whole(value) : (long) Values.decimal(value));
      case 'x' -> Long.toString(Values.whole(value), 16);
      case 'X' -> Long.toString(Values.whole(value), 16).toUpperCase(Locale.ROOT);
      case 'o' -> Long.toString(Values.whole(value), 8);
      case 'b' -> Long.toString(Values.whole(value), 2);
      case 'f', 'F' -> fixed(Values.decimal(value), digits);
      case '%' -> fixed(Values.decimal(value) * 100, digits) + "%";
      case 'e' -> String.format(Locale.ROOT, "%." + digits + "e", Values.decimal(value));
      case 'g' ->
          String.format(Locale.ROOT, "%." + digits + "g", Values.decimal(value))
              .replaceFirst("(?:(\\.\\d*?[1-9])|\\.)0*+(?=e|$)", "$1");
      default -> throw new Failure("the format \"" + type + "\" is not understood");
    };
  }

  /** Rounds the number's exact value, as Python does, where Java would round its shortest text. */
  static String fixed(double number, int digits) {
    return Double.isFinite(number)
        ? new BigDecimal(number).setScale(digits, RoundingMode.HALF_EVEN).toPlainString()
        : Double.toString(number);
  }
}
