package dev.frontis.engine.internal.config;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import dev.frontis.engine.internal.model.Config;
import dev.frontis.engine.internal.support.Problems;

/** Reads the settings {@code url} and {@code base_path} for the kinds of site. */
public final class SiteAddress {
  private SiteAddress() {}

  /** Returns the setting {@code url}, less a slash at its end. */
  public static String url(Config config) {
    String url = config.text("url").strip();
    return url.endsWith("/") ? url.substring(0, url.length() - 1) : url;
  }

  /**
   * Returns "" or a percent-encoded path that starts with a slash and does not end in one.
   *
   * @param mayHoldHost whether a whole address under the key is let through
   */
  public static String basePath(Config config, String key, boolean mayHoldHost, Problems problems) {
    String path = Names.normalize(config.text(key));
    if (Names.climbs(path) || (config.text(key).contains("://") && !mayHoldHost)) {
      Diagnostic error = Diagnostic.error("\"" + key + "\" must be a path, such as /docs");
      problems.add(config.at(key, error.withHint("the host belongs in \"url\"")));
    }
    return path.isEmpty() ? "" : "/" + Urls.encodeKeepingEscapes(path);
  }
}
