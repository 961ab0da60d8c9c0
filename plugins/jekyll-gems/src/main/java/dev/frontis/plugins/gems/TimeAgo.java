package dev.frontis.plugins.gems;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.LiquidFilter;
import dev.frontis.api.site.LiquidTag;
import dev.frontis.api.text.Dates;
import dev.frontis.api.text.Loose;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The gem jekyll-timeago, in English: a filter and a tag that give "1 year and 4 months ago". */
final class TimeAgo implements LiquidFilter, LiquidTag {
  private static final List<String> UNITS = List.of("year", "month", "week", "day");

  @Override
  public String name() {
    return "timeago";
  }

  @Override
  public Object apply(@Nullable Object input, List<@Nullable Object> arguments, Context context) {
    return words(input, arguments.isEmpty() ? context.site().time() : arguments.get(0), context);
  }

  @Override
  public String render(Call call, Context context) {
    String[] dates = call.markup().split("\\s+", -1);
    return words(dates[0], dates.length > 1 ? dates[1] : context.site().time(), context);
  }

  private static String words(@Nullable Object from, @Nullable Object to, Context context) {
    long days = ChronoUnit.DAYS.between(day(from, context), day(to, context));
    if (Math.abs(days) < 2) {
      return days == 0 ? "today" : days > 0 ? "yesterday" : "tomorrow";
    }
    int depth =
        Math.max(
            1,
            Loose.count(context.config().get("jekyll_timeago.depth"), "jekyll_timeago.depth", 2));
    long[] counts = counts(Math.abs(days));
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < counts.length && parts.size() < depth; i++) {
      if (counts[i] > 0) {
        parts.add(counts[i] + " " + UNITS.get(i) + (counts[i] > 1 ? "s" : ""));
      }
    }
    String last = parts.remove(parts.size() - 1);
    String span = parts.isEmpty() ? last : String.join(", ", parts) + " and " + last;
    return days > 0 ? span + " ago" : "in " + span;
  }

  /**
   * A year has 365 days and a month 30. Then four weeks count as a month, and twelve months as a
   * year.
   */
  private static long[] counts(long days) {
    long weeks = days % 365 % 30 / 7;
    long months = days % 365 / 30 + weeks / 4;
    return new long[] {days / 365 + months / 12, months % 12, weeks % 4, days % 365 % 30 % 7};
  }

  private static LocalDate day(@Nullable Object value, Context context) {
    OffsetDateTime date = Dates.of(value, context.site().zone());
    if (date == null) {
      throw new DiagnosticException(
          Diagnostic.error("timeago needs a date, not " + Loose.describe(value))
              .withHint("write it as 2024-03-05"));
    }
    return date.toLocalDate();
  }
}
