package dev.frontis.api.markdown;

import dev.frontis.api.site.Resource;

/** A part of a Markdown text. Frontis implements this and its subtypes, and may add methods. */
public interface Located {
  /**
   * Returns the page that the text belongs to. For the text of {@code markdownify}, this is a
   * stand-in at the root of the source, which is not among the site's resources.
   */
  Resource page();

  /**
   * Returns the line on which this part starts, from 1 at the top of the converted text. Frontis
   * turns it into a line of the file when it shows a problem. In kramdown, a part inside a list, a
   * quote or a table has the line on which that starts.
   */
  int line();
}
