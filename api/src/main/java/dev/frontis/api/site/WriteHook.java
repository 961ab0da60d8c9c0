package dev.frontis.api.site;

import java.nio.file.Path;
import java.util.List;

/** Runs once after a build is written. A preview and a check write nothing, and do not call it. */
public interface WriteHook extends SiteExtension {
  /**
   * Acts on the finished site.
   *
   * @param files every file of the site, relative to {@code destination} with "/" between names
   */
  void afterWrite(Path destination, List<String> files, Context context);
}
