package dev.frontis.engine.internal.pipeline;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.plugin.Plugins;
import dev.frontis.api.site.Command;
import dev.frontis.api.site.ExtensionProvider;
import dev.frontis.engine.internal.config.ConfigRules;
import dev.frontis.engine.internal.config.Loaders;
import dev.frontis.engine.internal.config.SiteFolder;
import dev.frontis.engine.internal.extensions.ContentCache;
import dev.frontis.engine.internal.extensions.Services;
import dev.frontis.engine.internal.extensions.WatchedFiles;
import dev.frontis.engine.internal.files.DiskFolder;
import dev.frontis.engine.internal.model.Options;
import dev.frontis.engine.internal.model.Progress;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.read.SourceReader;
import dev.frontis.engine.internal.render.convert.ConversionCache;
import dev.frontis.engine.internal.support.Problems;
import dev.frontis.engine.internal.support.Profile;
import dev.frontis.engine.internal.write.StateFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What lasts from one load of a site to the next: its plugins, the files that did not change, and
 * the caches. One thread at a time may load.
 */
public final class Workspace implements AutoCloseable {

  private final Options options;
  private final Progress progress;
  private final boolean remember;
  private final @Nullable String url;
  private @Nullable SitePlugins plugins;
  private List<String> jars = List.of();
  private @Nullable SourceReader reader;
  private List<?> readerInputs = List.of();
  private @Nullable ConversionCache cache;
  private @Nullable ContentCache contentCache;
  private final WatchedFiles watched;
  private boolean loaded;

  /** Makes the workspace of a single build. */
  public Workspace(Options options, Progress progress) {
    this(options, progress, false, null);
  }

  /**
   * Makes a workspace.
   *
   * @param remember whether files are kept in memory for the next load
   * @param url a preview's address, which takes the place of the site's if that has one
   */
  public Workspace(Options options, Progress progress, boolean remember, @Nullable String url) {
    this.progress = progress;
    this.url = url;
    this.options = options;
    this.remember = remember;
    watched = new WatchedFiles(remember);
  }

  /** Does one piece of work, and closes this. What stops the work is in the outcome. */
  public Outcome once(Function<Workspace, Outcome> work) {
    long start = System.nanoTime();
    try (Workspace workspace = this) {
      return work.apply(workspace);
    } catch (DiagnosticException e) {
      return Outcome.stopped(
          SourceLines.add(e.diagnostics(), null), Duration.ofNanos(System.nanoTime() - start));
    }
  }

  /** Returns true the first time that it is asked. */
  boolean isFirstLoad() {
    boolean first = !loaded;
    loaded = true;
    return first;
  }

  public Progress progress() {
    return progress;
  }

  public Options options() {
    return options;
  }

  /** Returns whether any plugin has a command or could provide one. It reads no config. */
  public boolean mayHaveCommands() {
    Plugins found = plugins(KnownSite.of(options).folder());
    return !found.extensions(Command.class).isEmpty()
        || found.extensions(ExtensionProvider.class).stream()
            .anyMatch(provider -> !found.origin(provider).isBuiltIn());
  }

  /** Returns the files that extensions have read since the last load. */
  public WatchedFiles watched() {
    return watched;
  }

  Settings previewed(Settings settings) {
    return url != null && !settings.url().isEmpty() ? settings.withUrl(url) : settings;
  }

  Services services(
      SiteFolder folder,
      Settings settings,
      LoaderRegistry loaders,
      Problems problems,
      Profile profile) {
    if (contentCache == null) {
      contentCache = new ContentCache(() -> contentFolder(settings), jars.toString());
    }
    return new Services(
        settings,
        loaders,
        contentCache,
        watched,
        folder.installed(),
        options.safe(),
        problems,
        profile);
  }

  private Optional<Path> contentFolder(Settings settings) {
    try {
      return options.cache()
          ? Optional.of(StateFolder.open(settings.places().site(), "results"))
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty(); // A read-only site is built without one.
    }
  }

  Plugins plugins(SiteFolder folder) {
    for (String name : DiskFolder.names(folder.plugins())) {
      watched.note(folder.plugins(), name); // It may be a link to a file outside the site.
    }
    List<String> present = SitePlugins.stamps(folder, options);
    if (plugins == null || !present.equals(jars)) {
      closePlugins();
      plugins = SitePlugins.load(folder, options);
      jars = present;
    }
    return plugins.plugins();
  }

  SourceReader reader(Plugins found, Settings settings, ConfigRules rules) {
    List<?> inputs = Loaders.inputs(settings, rules);
    if (reader == null || !inputs.equals(readerInputs)) {
      reader = new SourceReader(Loaders.forSite(found, settings, rules, options.safe()), remember);
      readerInputs = inputs;
    }
    return reader;
  }

  ConversionCache conversions(Settings settings) {
    if (cache == null) {
      try {
        cache =
            options.cache()
                ? ConversionCache.open(
                    StateFolder.open(settings.places().site(), "cache").resolve("conversions"))
                : ConversionCache.NONE;
      } catch (IOException e) {
        cache = ConversionCache.NONE; // A read-only site is built without one.
      }
    }
    return cache;
  }

  /** Call after every output has been made, assets too. */
  void sweepCaches() {
    sweepConversions();
    if (contentCache != null) {
      contentCache.sweep();
    }
  }

  /** Call after every page has been rendered. */
  public void sweepConversions() {
    if (cache != null) {
      cache.sweep();
    }
  }

  private void closePlugins() {
    SitePlugins closing = plugins;
    plugins = null;
    reader = null;
    contentCache = null;
    if (closing != null) {
      closing.close();
    }
  }

  /** Throws {@link DiagnosticException} if a plugin fails to stop. */
  @Override
  public void close() {
    if (cache != null) {
      cache.close();
    }
    closePlugins();
  }
}
