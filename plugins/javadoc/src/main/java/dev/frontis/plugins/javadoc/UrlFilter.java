package dev.frontis.plugins.javadoc;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.LiquidFilter;
import dev.frontis.api.text.Loose;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The filter {@code javadoc_url}, which gives the URL of a class, a package or a member. */
record UrlFilter(Api api) implements LiquidFilter {
  @Override
  public String name() {
    return "javadoc_url";
  }

  @Override
  public Object apply(@Nullable Object input, List<@Nullable Object> arguments, Context context) {
    return api.index(context).url(Loose.text(input, ""), context);
  }
}
