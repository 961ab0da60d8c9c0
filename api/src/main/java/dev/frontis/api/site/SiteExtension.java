package dev.frontis.api.site;

import org.pf4j.ExtensionPoint;

/**
 * What all extension points of a build have in common.
 *
 * <p>One instance serves many threads, and many builds while a preview runs, so it should keep no
 * state. To stop a build, throw a {@link dev.frontis.api.DiagnosticException}; any other exception
 * stops it too, and is reported with the extension's name and the file in hand.
 */
public interface SiteExtension extends ExtensionPoint {
  /**
   * Returns the name by which templates, messages and the site's config know this extension. It
   * takes the place of a built-in extension of the same kind and name.
   */
  String name();
}
