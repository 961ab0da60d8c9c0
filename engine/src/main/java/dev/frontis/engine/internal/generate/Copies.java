package dev.frontis.engine.internal.generate;

import dev.frontis.api.site.Resource;

/** Keeps the pages that are made from one source apart, so that each finds its own translations. */
final class Copies {
  private Copies() {}

  /**
   * Returns a copy of a page at a URL; {@code part} is what it shares with its translations alone.
   */
  static Resource of(Resource page, String url, Object part) {
    Resource copy = page.withUrl(url);
    return page.locale().isEmpty()
        ? copy
        : copy.withLocale(page.locale(), page.translationKey() + "#" + part);
  }
}
