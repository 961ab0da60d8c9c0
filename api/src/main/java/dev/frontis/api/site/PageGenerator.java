package dev.frontis.api.site;

import java.util.List;

/**
 * Adds pages that have no source file of their own. Generators run once for each build, one after
 * another on one thread, after the {@link SiteHook}s and before any page is rendered.
 *
 * <p>{@link Phase} names the places of the built-in generators. By default a plugin's generator
 * runs before them, so its pages are paginated and listed as any others are.
 */
public interface PageGenerator extends SiteExtension {
  /**
   * Returns the pages to add. One with the path and the URL of a given resource replaces it.
   *
   * @param resources all of the site so far, each collection in its order, then what earlier
   *     generators added
   */
  List<Resource> generate(List<Resource> resources, Context context);
}
