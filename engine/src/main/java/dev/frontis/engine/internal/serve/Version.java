package dev.frontis.engine.internal.serve;

/** What a browser compares: a new {@code pages} reloads it, a new {@code styles} swaps its CSS. */
record Version(long pages, long styles) {
  /** Starts from the clock, so that a page left open reloads when the server is restarted. */
  static Version first() {
    return new Version(System.currentTimeMillis(), 0);
  }

  Version after(Effect effect) {
    return switch (effect) {
      case NONE -> this;
      case STYLES -> new Version(pages, styles + 1);
      case RELOAD -> new Version(pages + 1, styles);
    };
  }

  String text() {
    return pages + "." + styles;
  }
}
