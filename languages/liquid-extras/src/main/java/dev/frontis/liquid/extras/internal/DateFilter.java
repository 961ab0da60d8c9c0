package dev.frontis.liquid.extras.internal;

import dev.frontis.liquid.Arguments;
import dev.frontis.liquid.Context;
import dev.frontis.liquid.LiquidException;
import dev.frontis.liquid.Values;
import java.time.ZonedDateTime;
import org.jspecify.annotations.Nullable;

/** Filters that print a time in a fixed format, in the site's zone. */
enum DateFilter implements SiteFilter {
  DATE_TO_STRING,
  DATE_TO_LONG_STRING,
  DATE_TO_XMLSCHEMA,
  DATE_TO_RFC822;

  @Override
  public @Nullable Object apply(
      @Nullable Object input, Arguments arguments, Context context, Shared shared) {
    arguments.expect(0, this == DATE_TO_STRING || this == DATE_TO_LONG_STRING ? 2 : 0);
    if (input == null || "".equals(input)) {
      return input;
    }
    ZonedDateTime given = Values.toTime(input, context.now());
    if (given == null) {
      throw new LiquidException(
          Values.inspect(input) + " is not a date", "Write it as 2024-01-31 or 2024-01-31 18:00.");
    }
    ZonedDateTime time = given.withZoneSameInstant(context.zone());
    String format =
        switch (this) {
          case DATE_TO_STRING -> day("%b", time.getDayOfMonth(), arguments);
          case DATE_TO_LONG_STRING -> day("%B", time.getDayOfMonth(), arguments);
          case DATE_TO_XMLSCHEMA -> "%Y-%m-%dT%H:%M:%S%:z";
          case DATE_TO_RFC822 -> "%a, %d %b %Y %H:%M:%S %z";
        };
    return Values.strftime(time, format);
  }

  private static String day(String month, int day, Arguments arguments) {
    if (!arguments.text(0).equals("ordinal")) {
      return "%d " + month + " %Y";
    }
    String ordinal =
        switch (day) {
          case 1, 21, 31 -> "%-dst";
          case 2, 22 -> "%-dnd";
          case 3, 23 -> "%-drd";
          default -> "%-dth";
        };
    return arguments.text(1).equals("US")
        ? month + " " + ordinal + ", %Y"
        : ordinal + " " + month + " %Y";
  }
}
