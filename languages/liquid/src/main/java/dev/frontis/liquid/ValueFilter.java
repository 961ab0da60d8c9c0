package dev.frontis.liquid;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Filters that take any kind of value. */
enum ValueFilter implements Filter {
  DEFAULT(0, 2),
  SIZE(0, 0),
  FIRST(0, 0),
  LAST(0, 0),
  SLICE(1, 2),
  DATE(1, 1);

  private final int min;
  private final int max;

  ValueFilter(int min, int max) {
    this.min = min;
    this.max = max;
  }

  @Override
  public @Nullable Object apply(@Nullable Object input, Arguments arguments, Context context) {
    arguments.expect(min, max);
    return switch (this) {
      case DEFAULT -> orDefault(input, arguments);
      case SIZE -> Objects.requireNonNullElse(Lists.size(input), 0L);
      case FIRST -> Lists.first(input);
      case LAST -> Lists.last(input);
      case SLICE -> slice(input, arguments);
      case DATE -> date(input, arguments.text(0), context);
    };
  }

  private static @Nullable Object orDefault(@Nullable Object input, Arguments arguments) {
    boolean allowFalse = Values.isTruthy(arguments.named().get("allow_false"));
    if ((allowFalse ? input != null : Values.isTruthy(input)) && !Values.isEmpty(input)) {
      return input;
    }
    return arguments.size() == 0 ? "" : arguments.get(0);
  }

  private static Object slice(@Nullable Object input, Arguments arguments) {
    long offset = Values.toInteger(arguments.get(0));
    long length = Values.isTruthy(arguments.get(1)) ? Values.toInteger(arguments.get(1)) : 1;
    List<?> list = input instanceof List<?> items && !(input instanceof Range) ? items : null;
    String text = list == null ? Values.toText(input) : "";
    int size = list == null ? Text.length(text) : list.size();
    long start = offset < 0 ? offset + size : offset;
    int from = start < 0 || start > size ? size : (int) start;
    int count = (int) Math.max(0, Math.min(length, size - from));
    if (list != null) {
      return new ArrayList<>(list.subList(from, from + count));
    }
    int first = text.offsetByCodePoints(0, from);
    return text.substring(first, text.offsetByCodePoints(first, count));
  }

  private static @Nullable Object date(@Nullable Object input, String format, Context context) {
    // A date without a time belongs to no zone, and Ruby formats it as midnight in UTC.
    ZonedDateTime time = TimeParser.fromTemporal(input, zoneFor(input, context));
    if (time == null) {
      time = Values.toTime(input, context.now());
    }
    return time == null || format.isEmpty() ? input : Values.strftime(time, format);
  }

  private static ZoneId zoneFor(@Nullable Object input, Context context) {
    return input instanceof LocalDate ? ZoneOffset.UTC : context.zone();
  }
}
