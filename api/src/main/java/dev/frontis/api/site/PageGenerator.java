package dev.frontis.api.site;

import java.util.List;

/** Adds pages that have no source file of their own. */
public interface PageGenerator extends SiteExtension {
  /**
   * Returns the pages to add. One with the path and the URL of a given resource replaces it.
   *
   * @param resources all of the site so far, each collection in its order, then what earlier
   *     generators added
   */
  List<Resource> generate(List<Resource> resources, Context context);
}
