package dev.frontis.engine.internal.pipeline;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.FrontMatterLoader;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.plugin.Plugins;
import dev.frontis.api.site.ConfigHook;
import dev.frontis.api.site.ExtensionProvider;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.engine.internal.config.Configure;
import dev.frontis.engine.internal.config.Loaders;
import dev.frontis.engine.internal.conventions.Conventions;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.extensions.Registry;
import dev.frontis.engine.internal.files.Folder;
import dev.frontis.engine.internal.files.MountedFolder;
import dev.frontis.engine.internal.lock.LockEntry;
import dev.frontis.engine.internal.lock.OptionalPlugin;
import dev.frontis.engine.internal.model.Options;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.render.convert.ConversionCache;
import dev.frontis.engine.internal.render.convert.MarkdownConverter;
import dev.frontis.engine.internal.support.Problems;
import dev.frontis.engine.internal.support.Profile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Runs the config step with the {@link ConfigHook}s. They need settings to look at, so the step
 * runs once for them, and a second time if they add anything.
 */
record HookedConfig(
    Workspace workspace, KnownSite site, Plugins plugins, Problems problems, Profile profile) {
  Settings settings(FrontMatter edition) {
    Options options = workspace.options();
    Conventions kind = site.conventions();
    LoaderRegistry loaders =
        Loaders.forConfig(plugins.extensions(FrontMatterLoader.class), kind.config(), options);
    Configure.Inputs inputs =
        new Configure.Inputs(
            site.folder(),
            options,
            loaders,
            Registry.of(plugins, List.of()),
            supplied(),
            kind.extensions(),
            kind.resources(),
            kind.urls());
    // A hook may mend what the first run finds, so its problems count only if it is also the last.
    Problems first = new Problems(false);
    Settings settings;
    try {
      settings = workspace.previewed(Configure.settings(inputs, List.of(edition), first));
    } catch (DiagnosticException e) {
      problems.addAll(first.list());
      throw e;
    }
    List<Folder> mounted = new ArrayList<>();
    List<FrontMatter> added = first.failed() ? List.of() : added(settings, loaders, mounted);
    if (added.isEmpty()) {
      problems.addAll(first.list());
      return settings.over(mounted);
    }
    added.add(edition);
    return workspace.previewed(Configure.settings(inputs, added, problems)).over(mounted);
  }

  private Set<String> supplied() {
    Set<String> names = new HashSet<>();
    for (SiteExtension extension : plugins.extensions(SiteExtension.class)) {
      names.add(extension.name());
      if (extension instanceof ExtensionProvider provider) {
        names.addAll(provider.features());
      }
    }
    if (names.contains(OptionalPlugin.RUBY.id())) {
      // Ruby loads the gems that were installed.
      for (LockEntry gem : site.folder().installed().lock().all(LockEntry.Kind.GEM)) {
        names.add(gem.name());
      }
    }
    return names;
  }

  /** Returns the settings of each hook that adds any, and gathers the folders that they mount. */
  private List<FrontMatter> added(Settings settings, LoaderRegistry loaders, List<Folder> mounted) {
    List<FrontMatter> added = new ArrayList<>();
    if (!plugins.extensions(ConfigHook.class).isEmpty()) {
      Extensions early =
          new Extensions(
              Registry.of(plugins, List.of(new MarkdownConverter(settings, ConversionCache.NONE))),
              workspace.services(site.folder(), settings, loaders, problems, profile));
      for (ConfigHook hook : early.all(ConfigHook.class)) {
        FrontMatter values = early.require(hook, d -> d, c -> FrontMatter.of(hook.configure(c)));
        if (!values.isEmpty()) {
          added.add(values);
        }
        for (ConfigHook.Mount mount : early.require(hook, d -> d, hook::mounts)) {
          mounted.add(MountedFolder.of(mount.at(), mount.folder()));
        }
      }
    }
    return added;
  }
}
