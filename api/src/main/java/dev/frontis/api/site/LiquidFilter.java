package dev.frontis.api.site;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A filter, which templates call by its name: {@code {{ input | name: argument }}}. */
public interface LiquidFilter extends SiteExtension {
  /**
   * Returns the filtered value. Values are null, text, a {@link Number}, a {@link Boolean}, a
   * java.time value, a list or a map; a page is a map.
   *
   * @param arguments the arguments in order, then one map of the named ones if there are any
   */
  @Nullable Object apply(@Nullable Object input, List<@Nullable Object> arguments, Context context);
}
