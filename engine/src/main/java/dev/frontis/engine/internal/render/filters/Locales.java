package dev.frontis.engine.internal.render.filters;

import dev.frontis.liquid.Arguments;
import dev.frontis.liquid.Context;
import dev.frontis.liquid.Values;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Translates and localises for the page being rendered. */
final class Locales {
  private static final Map<String, String> ENGLISH_FORMATS =
      Map.of(
          "date.formats.default", "%Y-%m-%d",
          "date.formats.short", "%b %d",
          "date.formats.long", "%B %d, %Y",
          "time.formats.default", "%a, %d %b %Y %H:%M:%S %z",
          "time.formats.short", "%d %b %H:%M",
          "time.formats.long", "%B %d, %Y %H:%M");

  private final FilterSite site;
  private final Context context;
  private final String fallback;
  private final String current;

  Locales(FilterSite site, Context context) {
    this.site = site;
    this.context = context;
    fallback = site.config().get("default_locale") instanceof String locale ? locale : "en";
    current = localeOf(context.get("page"));
  }

  /** Keeps the resources of one locale, or puts the locale in front of a path. */
  @Nullable Object inLocale(@Nullable Object input, @Nullable Object wanted) {
    String locale = wanted == null ? current : Values.toText(wanted);
    if (input instanceof List<?> resources) {
      List<@Nullable Object> kept = new ArrayList<>();
      for (Object resource : resources) {
        if (localeOf(resource).equals(locale)) {
          kept.add(resource);
        }
      }
      return kept;
    }
    boolean prefixed =
        !locale.equals(fallback) || Values.isTruthy(site.config().get("prefix_default_locale"));
    if (!prefixed || !isAvailable(locale)) {
      return input;
    }
    String path = Values.toText(input);
    return locale + (path.startsWith("/") ? "" : "/") + path;
  }

  Object translate(String key, Arguments arguments) {
    Map<String, @Nullable Object> options = new HashMap<>(arguments.named());
    for (String option : arguments.text(0).split(",", -1)) {
      int colon = option.indexOf(':');
      if (colon > 0) {
        options.put(option.substring(0, colon).strip(), option.substring(colon + 1).strip());
      }
    }
    String locale = options.get("locale") instanceof String asked ? asked : current;
    Object entry = find(locale, key);
    if (entry instanceof Map<?, ?> forms && options.containsKey("count")) {
      long count = Values.toNumber(options.get("count")).longValue();
      String form = count == 0 ? "zero" : count == 1 ? "one" : "other";
      entry = forms.get(forms.containsKey(form) ? form : "other");
    }
    if (entry == null) {
      entry = options.get("default");
    }
    if (entry == null) {
      context.warn(
          "there is no translation of '" + key + "' for '" + locale + "'",
          "Add it to _locales/" + locale + ".yml.");
      return "Translation missing: " + locale + "." + key;
    }
    return entry instanceof String text ? fill(text, options) : entry;
  }

  @Nullable Object localize(@Nullable Object input, Arguments arguments) {
    ZonedDateTime time = Values.toTime(input, context.now());
    if (time == null) {
      return input;
    }
    boolean onlyLocale = arguments.get(1) == null && isAvailable(arguments.text(0));
    String locale = onlyLocale ? arguments.text(0) : arguments.text(1, current);
    String format = onlyLocale || arguments.get(0) == null ? "default" : arguments.text(0);
    String key = (input instanceof LocalDate ? "date" : "time") + ".formats." + format;
    format =
        find(locale, key) instanceof String own ? own : ENGLISH_FORMATS.getOrDefault(key, format);
    long weekday = time.getDayOfWeek().getValue() % 7;
    long month = time.getMonthValue();
    StringBuilder named = new StringBuilder();
    for (int i = 0; i < format.length(); i++) {
      boolean isDirective = format.charAt(i) == '%' && i + 1 < format.length();
      String piece = format.substring(i, isDirective ? ++i + 1 : i + 1);
      Object name =
          switch (piece) {
            case "%A" -> Values.property(find(locale, "date.day_names"), weekday);
            case "%a" -> Values.property(find(locale, "date.abbr_day_names"), weekday);
            case "%B" -> Values.property(find(locale, "date.month_names"), month);
            case "%b" -> Values.property(find(locale, "date.abbr_month_names"), month);
            default -> null;
          };
      named.append(name instanceof String text ? text.replace("%", "%%") : piece);
    }
    return Values.strftime(time, named.toString());
  }

  /** Replaces each {@code %{name}} in one pass, so that a value is never read as a placeholder. */
  private static String fill(String text, Map<String, @Nullable Object> values) {
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (int open = text.indexOf("%{"); open >= 0; open = text.indexOf("%{", open + 2)) {
      int close = text.indexOf('}', open);
      if (open >= copied && close > 0 && values.containsKey(text.substring(open + 2, close))) {
        out.append(text, copied, open);
        out.append(Values.toText(values.get(text.substring(open + 2, close))));
        copied = close + 1;
      }
    }
    return out.append(text, copied, text.length()).toString();
  }

  private @Nullable Object find(String locale, String key) {
    int region = locale.indexOf('-');
    for (String name :
        List.of(locale, region < 0 ? locale : locale.substring(0, region), fallback)) {
      Object entry = site.translations().get(name);
      for (String part : key.split("\\.", -1)) {
        entry = Values.property(entry, part);
      }
      if (entry != null) {
        return entry;
      }
    }
    return null;
  }

  private String localeOf(@Nullable Object resource) {
    Object locale = Values.property(Values.property(resource, "data"), "locale");
    locale = locale == null ? Values.property(resource, "locale") : locale;
    return locale instanceof String name ? name : fallback;
  }

  private boolean isAvailable(String locale) {
    return locale.equals(fallback)
        || (site.config().get("available_locales") instanceof List<?> all && all.contains(locale));
  }
}
