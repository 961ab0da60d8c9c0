package dev.frontis.api.site;

import java.util.Optional;

/**
 * Colours code in Markdown's blocks, in the {@code highlight} tag and for {@link Site#highlight}.
 * Highlighters are asked in order until one answers; the built-in ones are "prism" and "rouge".
 * Frontis keeps no answer between builds, so one that is slow uses {@link Context#cache}.
 */
public interface Highlighter extends SiteExtension {
  /**
   * Returns all of the code, line for line, as escaped text and {@code span} elements; or nothing,
   * to leave it to the next highlighter. Frontis adds the markup around it, and any line numbers.
   *
   * @param language as the author named it, but in lower case; never empty
   */
  Optional<String> highlight(String code, String language, Context context);
}
