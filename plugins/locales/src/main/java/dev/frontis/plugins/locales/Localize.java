package dev.frontis.plugins.locales;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.LiquidFilter;
import dev.frontis.api.text.Dates;
import dev.frontis.api.text.Loose;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The filter {@code l}: a date in the page's language. The site's own formats and names come first,
 * as {@code date.formats.long} and {@code date.month_names}, and then those of CLDR.
 */
record Localize(Locales locales, Dictionary dictionary) implements LiquidFilter {
  private static final Map<String, String> ENGLISH =
      Map.of(
          "date.formats.default",
          "%Y-%m-%d",
          "date.formats.short",
          "%b %d",
          "date.formats.long",
          "%B %d, %Y",
          "time.formats.default",
          "%a, %d %b %Y %H:%M:%S %z",
          "time.formats.short",
          "%d %b %H:%M",
          "time.formats.long",
          "%B %d, %Y %H:%M");

  @Override
  public String name() {
    return "l";
  }

  @Override
  public @Nullable Object apply(
      @Nullable Object input,
      List<@Nullable Object> arguments,
      Context context) { // Liquid's own filter reads a date from text, a number or "now".
    OffsetDateTime time =
        Dates.of(strftime(input, "%Y-%m-%d %H:%M:%S %z", context), context.site().zone());
    if (time == null) {
      return input;
    }
    String first = arguments.isEmpty() ? "" : Loose.text(arguments.get(0), "");
    String second = arguments.size() < 2 ? "" : Loose.text(arguments.get(1), "");
    boolean onlyLocale = second.isEmpty() && locales.has(first);
    String locale = onlyLocale ? first : second.isEmpty() ? locales.current(context) : second;
    String form = onlyLocale || first.isEmpty() ? "default" : first;
    boolean day = input instanceof LocalDate;
    String key = (day ? "date" : "time") + ".formats." + form;
    Cldr cldr =
        locales.isOn() && !Dictionary.language(locale).equals("en") ? new Cldr(locale) : null;
    Object own = dictionary.own(locale, key, context);
    if (own == null && cldr != null && ENGLISH.containsKey(key)) {
      return cldr.format(time, form, !day);
    }
    String format =
        Loose.text(
            Loose.first(own, dictionary.own(locales.usual(), key, context)),
            ENGLISH.getOrDefault(key, form));
    return strftime(input, withNames(format, time, locale, cldr, context), context);
  }

  /** Puts the language's names of the day and the month in place of their directives. */
  private String withNames(
      String format, OffsetDateTime time, String locale, @Nullable Cldr cldr, Context context) {
    int weekday = time.getDayOfWeek().getValue() % 7;
    int month = time.getMonthValue();
    boolean besideDay = format.contains("%d") || format.contains("%-d") || format.contains("%e");
    StringBuilder named = new StringBuilder();
    for (int i = 0; i < format.length(); i++) {
      boolean isDirective = format.charAt(i) == '%' && i + 1 < format.length();
      String piece = format.substring(i, isDirective ? ++i + 1 : i + 1);
      boolean isDay = piece.equals("%A") || piece.equals("%a");
      String name = null;
      if (isDay || piece.equals("%B") || piece.equals("%b")) {
        boolean brief = Character.isLowerCase(piece.charAt(1));
        String key = "date." + (brief ? "abbr_" : "") + (isDay ? "day_names" : "month_names");
        name = item(dictionary.own(locale, key, context), isDay ? weekday : month);
        if (name == null && cldr != null) {
          name = isDay ? cldr.weekday(weekday, brief) : cldr.month(month, brief, besideDay);
        } else if (name == null && !locales.isOn()) {
          name = item(dictionary.own(locales.usual(), key, context), isDay ? weekday : month);
        }
      }
      named.append(name == null ? piece : name.replace("%", "%%"));
    }
    return named.toString();
  }

  private static @Nullable String item(@Nullable Object names, int index) {
    return names instanceof List<?> list
            && index < list.size()
            && list.get(index) instanceof String name
        ? name
        : null;
  }

  private static @Nullable Object strftime(@Nullable Object time, String format, Context context) {
    return time == null
        ? null
        : context
            .site()
            .evaluate(
                "time | date: format",
                context.page().orElseThrow(),
                Map.of("time", time, "format", format));
  }
}
