package dev.frontis.plugins.locales;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.LiquidFilter;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The filter {@code in_locale}: keeps the resources of one locale, or puts the locale before a
 * path.
 */
final class InLocale implements LiquidFilter {
  /** Shorter lists are filtered anew, since templates make many of them. */
  private static final int LONG = 32;

  private static final int MOST_KEPT = 64;

  private final Locales locales;

  /** Each page may filter a whole collection, so a long list is split only once. */
  private final IdentityHashMap<List<?>, Map<String, List<@Nullable Object>>> split =
      new IdentityHashMap<>();

  InLocale(Locales locales) {
    this.locales = locales;
  }

  @Override
  public String name() {
    return "in_locale";
  }

  @Override
  public @Nullable Object apply(
      @Nullable Object input, List<@Nullable Object> arguments, Context context) {
    if (!locales.isOn() && !locales.prefixesUsual() && !(input instanceof List<?>)) {
      // Asking for the page would keep a cached include from serving other pages.
      return input;
    }
    String locale =
        arguments.isEmpty() || arguments.get(0) == null
            ? locales.current(context)
            : locales.spelled(Loose.text(arguments.get(0), ""));
    if (input instanceof List<?> resources) {
      return (resources.size() < LONG ? byLocale(resources) : remembered(resources))
          .getOrDefault(locale, List.of());
    }
    if (locales.prefix(locale).isEmpty()) {
      return input;
    }
    String path = Loose.text(input, "");
    // Bridgetown gives no slash at the start. A site with locales keeps one, so that the path works
    // as a link.
    return !path.startsWith("/")
        ? locale + "/" + path
        : (locales.isOn() ? "/" : "") + locale + path;
  }

  private synchronized Map<String, List<@Nullable Object>> remembered(List<?> resources) {
    if (split.size() >= MOST_KEPT && !split.containsKey(resources)) {
      split.clear();
    }
    return split.computeIfAbsent(resources, this::byLocale);
  }

  private Map<String, List<@Nullable Object>> byLocale(List<?> resources) {
    Map<String, List<@Nullable Object>> groups = new HashMap<>();
    for (Object resource : resources) {
      groups.computeIfAbsent(locales.of(resource), locale -> new ArrayList<>()).add(resource);
    }
    return groups;
  }
}
