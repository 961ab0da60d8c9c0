package dev.frontis.engine.internal.config;

import dev.frontis.api.FrontMatterLoader;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.plugin.Plugins;
import dev.frontis.engine.internal.model.Config;
import dev.frontis.engine.internal.model.Options;
import dev.frontis.engine.internal.support.Problems;
import java.util.List;

/**
 * What a site names that {@code frontis install} can get. A theme that the site holds itself is not
 * among it.
 *
 * @param config the site's own, without that of its theme
 * @param theme the name of a gem, or ""
 * @param remoteTheme the text of {@code remote_theme}, or ""
 */
public record Wanted(SiteFolder site, Config config, String theme, String remoteTheme) {
  /** Reads the config, and runs none of the site's plugins, which may not be installed yet. */
  public static Wanted of(SiteFolder site, Options options) {
    try (Plugins builtIn = Plugins.load(options.classLoader(), List.of())) {
      LoaderRegistry loaders =
          Loaders.forConfig(builtIn.extensions(FrontMatterLoader.class), site.rules(), options);
      Config config =
          new ConfigReader(site, options, loaders, List.of(), new Problems(false)).readOwn();
      Themes themes = new Themes(site);
      String remote = Themes.remoteName(config);
      if (!remote.isEmpty()) {
        return new Wanted(site, config, "", themes.copyOfRemote(remote) == null ? remote : "");
      }
      String name = config.text("theme");
      boolean none = name.isEmpty() || name.equals("false") || themes.isInSite(name);
      return new Wanted(site, config, none ? "" : name, "");
    }
  }
}
