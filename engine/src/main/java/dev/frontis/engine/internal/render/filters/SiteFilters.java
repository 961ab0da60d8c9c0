package dev.frontis.engine.internal.render.filters;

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
   * Adds Jekyll's filters and, unless the site follows Jekyll, Bridgetown's.
   *
   * <p>The filters remember what they work out from a long list for as long as that list object
   * lives, so neither a list nor its items may change once a template has seen them. Register anew
   * for each build: items that lead back to their list keep it, and all its pages, in memory.
   */
  public static void register(Liquid.Builder liquid, FilterSite site) {
    Shared shared = new Shared(site, new ListMemo(site));
    add(liquid, shared, UrlFilter.values());
    add(liquid, shared, ProseFilter.values());
    add(liquid, shared, DateFilter.values());
    add(liquid, shared, ArrayFilter.values());
    add(liquid, shared, QueryFilter.values());
    if (!site.isJekyll()) {
      add(liquid, shared, BridgetownFilter.values());
    }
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
