package dev.frontis.engine.internal.conventions.ruby;

import java.util.regex.Pattern;

/** Recognises Ruby that does nothing which a build without Ruby lacks, as a new site's files do. */
public final class Stubs {
  /**
   * A setting that is read without Ruby. A line that is indented further is within a condition or a
   * block, and so is left alone.
   */
  public static final Pattern PLAIN_SETTING =
      Pattern.compile(
          " {0,2}(?:config\\.)?(url|base_path|permalink|timezone|template_engine|default_locale)"
              + "(?: += +| +)(?:\"([^\"#\\\\]*)\"|'([^'\\\\]*)'|:(\\w+))\\s*(?:#.*)?");

  /**
   * As {@link #PLAIN_SETTING}, for the list of locales and for whether the default has a prefix.
   */
  public static final Pattern LOCALE_SETTING =
      Pattern.compile(
          " {0,2}(?:config\\.)?(?:available_locales[ =(]+(?:%[iw])?[\\[(]([-\\w\\s:,\"']*)[\\])]"
              + "|prefix_default_locale[ =(]+(true|false))\\)?\\s*(?:#.*)?");

  private static final Pattern IDLE =
      Pattern.compile(
          "(?:\\s*(?:|end|class SiteBuilder < Bridgetown::Builder(?:; *end)?"
              + "|Bridgetown\\.configure do(?: \\|\\w+\\|)?)"
              + "| {0,2}init :?[\"']bridgetown-(?:feed|sitemap|seo-tag|paginate)[\"'])\\s*(?:#.*)?");

  private Stubs() {}

  static boolean isIdle(String ruby) {
    return ruby.lines()
        .allMatch(
            line ->
                IDLE.matcher(line).matches()
                    || PLAIN_SETTING.matcher(line).matches()
                    || LOCALE_SETTING.matcher(line).matches());
  }
}
