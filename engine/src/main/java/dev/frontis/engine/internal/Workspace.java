package dev.frontis.engine.internal;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.FrontMatterLoader;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.plugin.Plugins;
import dev.frontis.api.site.Command;
import dev.frontis.api.site.ConfigHook;
import dev.frontis.api.site.ExtensionProvider;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.internal.config.Configure;
import dev.frontis.engine.internal.config.Loaders;
import dev.frontis.engine.internal.config.Settings;
import dev.frontis.engine.internal.config.SiteFolder;
import dev.frontis.engine.internal.extensions.ContentCache;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.extensions.Registry;
import dev.frontis.engine.internal.extensions.Services;
import dev.frontis.engine.internal.extensions.Stage;
import dev.frontis.engine.internal.extensions.WatchedFiles;
import dev.frontis.engine.internal.generate.Generate;
import dev.frontis.engine.internal.read.Site;
import dev.frontis.engine.internal.read.SiteHooks;
import dev.frontis.engine.internal.read.SiteReader;
import dev.frontis.engine.internal.read.SourceReader;
import dev.frontis.engine.internal.render.Plan;
import dev.frontis.engine.internal.render.Renderer;
import dev.frontis.engine.internal.render.convert.ConversionCache;
import dev.frontis.engine.internal.render.convert.MarkdownConverter;
import dev.frontis.engine.internal.support.Problems;
import dev.frontis.engine.internal.support.Profile;
import dev.frontis.engine.internal.write.StateFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs the steps up to rendering: config, read, generate. Between loads it keeps the plugins, the
 * files that did not change and the cache of conversions. One thread at a time may load.
 */
public final class Workspace implements AutoCloseable {
  /** The site's settings and extensions, before any page is read. */
  public record Setup(
      Settings settings,
      Plugins plugins,
      SourceReader reader,
      MarkdownConverter markdown,
      Extensions extensions) {}

  private final BuildOptions options;
  private final boolean remember;
  private final @Nullable String url;
  private @Nullable SitePlugins plugins;
  private List<String> jars = List.of();
  private @Nullable SourceReader reader;
  private List<?> readerInputs = List.of();
  private @Nullable ConversionCache cache;
  private @Nullable ContentCache contentCache;
  private final WatchedFiles watched;

  /** With {@code remember}, files are kept in memory for the next load. */
  public Workspace(BuildOptions options, boolean remember) {
    this(options, remember, null);
  }

  /** A preview's {@code url} takes the place of the site's address, if the site has one. */
  public Workspace(BuildOptions options, boolean remember, @Nullable String url) {
    this.url = url;
    this.options = options;
    this.remember = remember;
    watched = new WatchedFiles(remember);
  }

  /** Does one piece of work in a workspace of its own. */
  public static Outcome once(BuildOptions options, Function<Workspace, Outcome> work) {
    long start = System.nanoTime();
    try (Workspace workspace = new Workspace(options, false)) {
      return work.apply(workspace);
    } catch (DiagnosticException e) {
      return Outcome.stopped(
          SourceLines.add(e.diagnostics(), null), Duration.ofNanos(System.nanoTime() - start));
    }
  }

  public BuildOptions options() {
    return options;
  }

  /**
   * Reads the site. Broken files are among the snapshot's problems.
   *
   * @param changed real paths to read again even if they look the same
   * @throws DiagnosticException if the plugins or the config are broken
   */
  public Snapshot load(Set<Path> changed) {
    return load(changed, settings -> {});
  }

  /** {@code guard} may throw to refuse the settings, before anything is read or written. */
  Snapshot load(Set<Path> changed, Consumer<Settings> guard) {
    watched.clear();
    Profile profile = new Profile(options.profile());
    Problems problems = new Problems(options.strict());
    long start = profile.start();
    Setup setup = setUp(problems, profile, guard);
    Settings settings = setup.settings;
    profile.stop(Profile.STEP, "config", start);

    start = profile.start();
    setup.reader.forget(changed);
    SiteReader.Result read = SiteReader.read(settings, setup.reader, setup.extensions, problems);
    MissingPlugins.check(read.site(), settings, read.extensions(), problems);
    profile.stop(Profile.STEP, "read", start);

    start = profile.start();
    Site site = Generate.run(read.site(), read.extensions(), problems);
    AtomicReference<Stage.@Nullable Rendering> rendering = new AtomicReference<>();
    Extensions shown = SiteHooks.showing(site, settings, read.extensions());
    Extensions extensions = shown.at(shown.stage().with(() -> ready(rendering.get())));
    Renderer renderer =
        new Renderer(settings, site, setup.reader, extensions, setup.markdown, problems, profile);
    Plan plan = new Plan(settings, site, extensions, renderer, problems);
    rendering.set(renderer.forExtensions(plan));
    profile.stop(Profile.STEP, "generate", start);
    return new Snapshot(settings, site, plan, extensions, setup.reader, problems, profile);
  }

  private static Stage.Rendering ready(Stage.@Nullable Rendering rendering) {
    if (rendering == null) {
      throw new IllegalStateException(
          "pages are not being rendered yet; do this in the asset's content");
    }
    return rendering;
  }

  /** Returns whether any plugin has a command or could provide one. It reads no config. */
  public boolean mayHaveCommands() {
    Plugins found = plugins(SiteFolder.of(options));
    return !found.extensions(Command.class).isEmpty()
        || found.extensions(ExtensionProvider.class).stream()
            .anyMatch(provider -> !found.origin(provider).isBuiltIn());
  }

  /** Returns the files that extensions have read since the last load. */
  public WatchedFiles watched() {
    return watched;
  }

  /**
   * Loads the plugins and reads the config.
   *
   * @throws DiagnosticException with every problem so far, if either is broken
   */
  public Setup setUp(Problems problems, Profile profile) {
    return setUp(problems, profile, settings -> {});
  }

  private Setup setUp(Problems problems, Profile profile, Consumer<Settings> guard) {
    try {
      SiteFolder folder = SiteFolder.of(options);
      Plugins found = plugins(folder);
      Set<String> names = new HashSet<>();
      for (SiteExtension extension : found.extensions(SiteExtension.class)) {
        names.add(extension.name());
        if (extension instanceof ExtensionProvider provider) {
          names.addAll(provider.features());
        }
      }
      LoaderRegistry loaders =
          Loaders.forConfig(
              found.extensions(FrontMatterLoader.class), folder.conventions(), options);
      Problems unhooked = new Problems(false);
      Settings settings = previewed(configure(folder, loaders, names, unhooked, problems));
      List<FrontMatter> added =
          unhooked.failed()
              ? List.of()
              : hooked(folder, found, settings, loaders, problems, profile);
      if (added.isEmpty()) {
        problems.addAll(unhooked.list());
      } else {
        settings = previewed(Configure.settings(folder, options, loaders, names, added, problems));
      }
      if (!problems.failed()) {
        guard.accept(settings);
        SourceReader sources = reader(found, settings);
        MarkdownConverter markdown = new MarkdownConverter(settings, cache(settings));
        Extensions extensions =
            new Extensions(
                    Registry.of(found, BuiltIns.of(settings, markdown)),
                    services(folder, settings, sources.registry(), problems, profile))
                .withProvided();
        return new Setup(settings, found, sources, markdown, extensions);
      }
    } catch (DiagnosticException e) {
      problems.addAll(e.diagnostics());
    }
    throw new DiagnosticException(problems.list());
  }

  private Settings previewed(Settings settings) {
    return url != null && !settings.url().isEmpty() ? settings.withUrl(url) : settings;
  }

  /** What is wrong before the hooks have run counts only if the config cannot be read at all. */
  private Settings configure(
      SiteFolder folder,
      LoaderRegistry loaders,
      Set<String> names,
      Problems unhooked,
      Problems problems) {
    try {
      return Configure.settings(folder, options, loaders, names, List.of(), unhooked);
    } catch (DiagnosticException e) {
      problems.addAll(unhooked.list());
      throw e;
    }
  }

  /** Returns the settings that each {@link ConfigHook} adds, if it adds any. */
  private List<FrontMatter> hooked(
      SiteFolder folder,
      Plugins found,
      Settings settings,
      LoaderRegistry loaders,
      Problems problems,
      Profile profile) {
    List<FrontMatter> added = new ArrayList<>();
    if (!found.extensions(ConfigHook.class).isEmpty()) {
      Extensions early =
          new Extensions(
              Registry.of(found, List.of(new MarkdownConverter(settings, ConversionCache.NONE))),
              services(folder, settings, loaders, problems, profile));
      for (ConfigHook hook : early.all(ConfigHook.class)) {
        FrontMatter values = early.require(hook, d -> d, c -> FrontMatter.of(hook.configure(c)));
        if (!values.isEmpty()) {
          added.add(values);
        }
      }
    }
    return added;
  }

  private Services services(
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

  /** Call after every output has been made, assets too. */
  void sweepContentCache() {
    if (contentCache != null) {
      contentCache.sweep();
    }
  }

  private Plugins plugins(SiteFolder folder) {
    List<String> present = SitePlugins.stamps(folder, options);
    if (plugins == null || !present.equals(jars)) {
      closePlugins();
      plugins = SitePlugins.load(folder, options);
      jars = present;
    }
    return plugins.plugins();
  }

  private SourceReader reader(Plugins found, Settings settings) {
    List<?> inputs = Loaders.inputs(settings);
    if (reader == null || !inputs.equals(readerInputs)) {
      reader = new SourceReader(Loaders.forSite(found, settings, options.safe()), remember);
      readerInputs = inputs;
    }
    return reader;
  }

  private ConversionCache cache(Settings settings) {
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

  /** Call after every page has been rendered. */
  public void sweepCache() {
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
