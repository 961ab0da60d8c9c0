package dev.frontis.markdown.internal.highlight;

import java.util.Locale;

/** Finds a language by any of its names. */
public final class Languages {
  private Languages() {}

  public static boolean isKnown(String language) {
    return RougeNames.contains(withoutOptions(language).toLowerCase(Locale.ROOT));
  }

  /** Drops a lexer's options, as in {@code console?lang=ruby}. */
  public static String withoutOptions(String language) {
    int query = language.indexOf('?');
    return query < 0 ? language : language.substring(0, query);
  }
}
