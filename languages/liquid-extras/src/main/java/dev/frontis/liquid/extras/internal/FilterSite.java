package dev.frontis.liquid.extras.internal;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the filters need from the site. Called from many threads. The time zone is Liquid's. */
public interface FilterSite {
  /** Returns the mode of {@code slugify} when it is given none. */
  String slugMode();

  /** Returns the scheme and host, such as {@code https://example.org}, or an empty string. */
  String url();

  /** Returns the path under which the site is served, such as {@code /blog}, or an empty string. */
  String basePath();

  /** Returns the configuration, for {@code reading_time_wpm}. */
  Map<String, ? extends @Nullable Object> config();

  /** Converts Markdown to HTML, as for a page. */
  String markdownify(String markdown);

  /** Makes quotes, dashes and ellipses typographic. */
  String smartify(String text);

  /** Returns a count that grows when this thread reads what differs by page, such as content. */
  default int pageReads() {
    return 0;
  }
}
