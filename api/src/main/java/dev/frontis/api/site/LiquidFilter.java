package dev.frontis.api.site;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A filter, which templates call by its name: {@code {{ input | name: argument }}}. */
public interface LiquidFilter extends SiteExtension {
  /**
   * Returns the filtered value. Values are null, text, a {@link Number}, a {@link Boolean}, a
   * java.time value, a list or a map; a page is a map.
   *
   * <p>The result may also hold other things of Java, at any depth. A {@link Resource} becomes the
   * site's page that has its collection, path and URL, or else a map of its front matter. A record
   * becomes a map of its components and shows nothing else. Any collection, array or stream becomes
   * a list, a map's entry a pair, an {@code Optional} its content or nil, and an enum's constant
   * its name. Of any other object a template can only print the {@code toString()}.
   *
   * @param arguments the arguments in order, then one map of the named ones if there are any
   */
  @Nullable Object apply(@Nullable Object input, List<@Nullable Object> arguments, Context context);
}
