package dev.frontis.flexmark;

import com.vladsch.flexmark.util.data.MutableDataHolder;
import com.vladsch.flexmark.util.misc.Extension;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.SiteExtension;
import java.util.List;

/**
 * Adds extensions of flexmark to a site. A site that has one is converted by flexmark's own parser
 * and renderer, in place of the faster built-in reader. Heading ids, links, highlighting, hooks and
 * added syntaxes stay as they are.
 *
 * <p>Frontis shares its own flexmark with the plugin, so the JAR need only hold the extension's
 * module. Both methods are called once for a build, in the extensions' order, when the first text
 * is converted. What they return is used on many threads at once. If they throw, or an extension of
 * flexmark does, the page fails with this extension's name. Pages are not cached between builds.
 */
public interface FlexmarkExtension extends SiteExtension {
  /** Returns the extensions of flexmark's parser and renderer to add. */
  List<Extension> extensions(Context context);

  /** Sets options of flexmark or of its extensions, over those that Frontis chose. */
  default void configure(MutableDataHolder options, Context context) {}
}
