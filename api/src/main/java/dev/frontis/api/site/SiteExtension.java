package dev.frontis.api.site;

import org.pf4j.ExtensionPoint;

/**
 * What all extension points of a build have in common.
 *
 * <p>One instance serves many threads, and many builds while a preview runs, so it should keep
 * nothing of a build. An {@link ExtensionProvider} makes extensions that last for one build. An
 * extension that a JAR's index lists and that is {@link AutoCloseable} is closed when the build or
 * the preview ends, or the JAR is replaced.
 *
 * <p>While an extension runs, the thread's context class loader is the extension's own.
 *
 * <p>To stop a build, throw a {@link dev.frontis.api.DiagnosticException}. Any other exception
 * stops it too, and is reported with the extension's name and the file in hand. Either way the
 * other files are still tried, so that all problems come together, and nothing is written.
 */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know Javadoc's tag "hidden".
public interface SiteExtension extends ExtensionPoint {
  /**
   * Returns the name by which templates, messages and the site's config know this extension. It
   * takes the place of a built-in extension of the same kind and name.
   */
  String name();

  /**
   * Returns this extension's place among those of its kind, as a {@link Phase}: the lowest is asked
   * first. Among equals, plugins come first, in the order in which they were found, and then the
   * built-ins. So {@code Phase.NORMAL + 1} is after every built-in that has the default.
   */
  default int order() {
    return Phase.NORMAL;
  }

  /**
   * Returns whether what this gives for a page can depend on the pages before it, as a counter
   * does. If any extension says so, a build renders its pages one at a time and in their order.
   *
   * @hidden only a bridge to another language needs this
   */
  default boolean needsOrder() {
    return false;
  }
}
