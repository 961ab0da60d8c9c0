package dev.frontis.liquid.extras.internal;

import dev.frontis.liquid.Arguments;
import dev.frontis.liquid.Context;
import org.jspecify.annotations.Nullable;

/** A filter that needs the site. Enums implement this, since each lambda costs start-up time. */
interface SiteFilter {
  @Nullable Object apply(
      @Nullable Object input, Arguments arguments, Context context, Shared shared);
}
