package dev.frontis.liquid.extras.internal;

import dev.frontis.liquid.Arguments;
import dev.frontis.liquid.Context;
import dev.frontis.liquid.Filter;
import dev.frontis.liquid.Liquid;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Registers the filters of a site. */
public final class SiteFilters {
  private SiteFilters() {}

  /**
   * Adds the filters that every kind of site has.
   *
   * <p>The filters remember what they work out from a long list for as long as that list object
   * lives, so neither a list nor its items may change once a template has seen them. Register anew
   * for each build: items that lead back to their list keep it, and all its pages, in memory.
   */
  public static void register(Liquid.Builder liquid, FilterSite site, FilterStyle style) {
    Shared shared = new Shared(site, style, new ListMemo(site));
    add(liquid, shared, UrlFilter.values());
    add(liquid, shared, ProseFilter.values());
    add(liquid, shared, DateFilter.values());
    add(liquid, shared, ArrayFilter.values());
    add(liquid, shared, QueryFilter.values());
  }

  /**
   * Adds the filters for titles, addresses and reading time, which came from Bridgetown, and those
   * that know of terms.
   */
  public static void registerExtras(Liquid.Builder liquid, FilterSite site, FilterStyle style) {
    Shared shared = new Shared(site, style, new ListMemo(site));
    add(liquid, shared, BridgetownFilter.values());
    add(liquid, shared, TermFilter.values());
  }

  private static <F extends Enum<F> & SiteFilter> void add(
      Liquid.Builder liquid, Shared shared, F[] group) {
    for (F filter : group) {
      liquid.filter(filter.name().toLowerCase(Locale.ROOT), new Bound(filter, shared));
    }
  }

  private record Bound(SiteFilter filter, Shared shared) implements Filter {
    @Override
    public @Nullable Object apply(@Nullable Object input, Arguments arguments, Context context) {
      return filter.apply(input, arguments, context, shared);
    }
  }
}
