package dev.frontis.benchmarks;

import java.util.Locale;

/** The generated sites. */
enum Kind {
  /** 1.1 KB of prose a page, in one small layout. */
  PLAIN,
  /** 4.5 KB a page of headings, emphasis, links, lists and a table, in the same layout. */
  RICH,
  /** Dated posts with code, and tag pages, a paginated index, a feed and includes. */
  BLOG;

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
