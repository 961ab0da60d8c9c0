package dev.frontis.install;

import dev.frontis.api.FrontMatterLoader;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.plugin.Plugins;
import dev.frontis.api.site.Declaration;
import dev.frontis.api.site.ExtensionProvider;
import dev.frontis.engine.internal.config.ConfigReader;
import dev.frontis.engine.internal.config.Loaders;
import dev.frontis.engine.internal.config.SiteFolder;
import dev.frontis.engine.internal.config.Themes;
import dev.frontis.engine.internal.lock.LockEntry;
import dev.frontis.engine.internal.lock.OptionalPlugin;
import dev.frontis.engine.internal.model.Config;
import dev.frontis.engine.internal.model.Options;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a site names that {@code frontis install} can get. A theme that the site holds itself is not
 * among it.
 *
 * @param config the site's own, without that of its theme
 * @param theme the name of a gem, or ""
 * @param remoteTheme the text of {@code remote_theme}, or ""
 * @param supplied the gems for which Frontis stands in
 */
record Wanted(
    SiteFolder site, Config config, String theme, String remoteTheme, Set<String> supplied) {
  /** Reads the config with the built-in plugins alone, as the site's may not be installed yet. */
  static Wanted of(SiteFolder site, Plugins builtIn, Options options) {
    LoaderRegistry loaders =
        Loaders.forConfig(builtIn.extensions(FrontMatterLoader.class), site.rules(), options);
    Config config = ConfigReader.own(site, options, loaders, builtIn.extensions(Declaration.class));
    Set<String> supplied = new HashSet<>(OptionalPlugin.ASCIIDOC.gems());
    for (ExtensionProvider provider : builtIn.extensions(ExtensionProvider.class)) {
      supplied.addAll(provider.features());
    }
    Themes themes = new Themes(site);
    String remote = Themes.remoteName(config);
    if (!remote.isEmpty()) {
      return new Wanted(
          site, config, "", themes.copyOfRemote(remote) == null ? remote : "", supplied);
    }
    String name = config.text("theme");
    boolean none = name.isEmpty() || name.equals("false") || themes.isInSite(name);
    return new Wanted(site, config, none ? "" : name, "", supplied);
  }

  /** Returns whether the site has a use for gems other than its theme. */
  boolean runsGems() {
    return site.rules().needsGems()
        || site.installed().lock().find(LockEntry.Kind.PLUGIN, OptionalPlugin.RUBY.id()) != null;
  }

  /** Returns the gems that the config lists. */
  List<String> gems() {
    List<String> gems = new ArrayList<>(config.texts("plugins"));
    gems.addAll(config.texts("gems"));
    // "jekyll/scholar" is a file to require, whose gem only the Gemfile names.
    gems.removeIf(gem -> gem.contains("/"));
    return gems;
  }
}
