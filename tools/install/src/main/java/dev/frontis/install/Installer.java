package dev.frontis.install;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.plugin.Library;
import dev.frontis.api.plugin.Plugins;
import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.internal.config.RemoteTheme;
import dev.frontis.engine.internal.config.SiteFolder;
import dev.frontis.engine.internal.lock.Installed;
import dev.frontis.engine.internal.lock.Lock;
import dev.frontis.engine.internal.lock.LockEntry;
import dev.frontis.engine.internal.pipeline.KnownSite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Gets what a site names, into the user's cache, and records it in {@code frontis.lock}. No code
 * that it gets is run. Each action throws {@link DiagnosticException} if it fails. Not thread-safe,
 * though several installers may work on one site or cache at once.
 */
public final class Installer {
  private final BuildOptions options;
  private final Consumer<String> progress;
  private final Consumer<Diagnostic> warnings;
  private Map<String, String> environment = System.getenv();
  private Limits limits = Limits.USUAL;
  private boolean update;
  private @Nullable Path settings;
  private @Nullable MavenRepositories maven;

  private interface Action {
    void run(SiteFolder site, Job job, PluginInstalls plugins) throws IOException;
  }

  /** {@code progress} is given a line for each thing that takes time or changes the lock. */
  public Installer(BuildOptions options, Consumer<String> progress, Consumer<Diagnostic> warnings) {
    this.options = options;
    this.progress = progress;
    this.warnings = warnings;
  }

  /** Sets the variables that name mirrors and proxies; by default, those of the process. */
  public Installer environment(Map<String, String> environment) {
    this.environment = Map.copyOf(environment);
    return this;
  }

  /** Sets whether versions and branches are looked up afresh, whatever the lock has. */
  public Installer update(boolean update) {
    this.update = update;
    return this;
  }

  /** Sets a file to read in place of the user's Maven settings. */
  public Installer mavenSettings(@Nullable Path settings) {
    this.settings = settings;
    return this;
  }

  /** Has plugins resolved by a Maven build that is running. */
  public Installer maven(MavenRepositories maven) {
    this.maven = maven;
    return this;
  }

  Installer limits(Limits limits) {
    this.limits = limits;
    return this;
  }

  /** Gets the site's theme, gems and plugins, and returns their titles, such as "minima 2.5.1". */
  public List<String> install() {
    run(
        (site, job, plugins) -> {
          installPlugins(site, plugins);
          installThemeAndGems(site, job);
        });
    return KnownSite.of(options).folder().installed().lock().entries().stream()
        .filter(entry -> !entry.isJar() || !entry.get(LockEntry.FOR).isEmpty())
        .map(LockEntry::title)
        .toList();
  }

  /** Does the part of {@link #install} that goes through Maven: plugins and //DEPS lines. */
  public void installPlugins() {
    run((site, job, plugins) -> installPlugins(site, plugins));
  }

  /** Gets only the plugins and libraries that the lock names. */
  public void restorePlugins() {
    run(
        (site, job, plugins) -> {
          plugins.restore();
          plugins.restoreAll(LockEntry.Kind.LIBRARY);
        });
  }

  /** Returns the JARs that {@link #install} got for some //DEPS lines. It gets nothing itself. */
  public List<Path> installedJars(List<Library> libraries) {
    return KnownSite.of(options).folder().installed().libraries(libraries);
  }

  /** Turns on a plugin: one of ours by its name, or a third party's as GROUP:ARTIFACT:VERSION. */
  public void addPlugin(String name) {
    run((site, job, plugins) -> plugins.add(name));
  }

  /** Turns off a plugin that was added. */
  public void removePlugin(String name) {
    run((site, job, plugins) -> plugins.remove(name));
  }

  private void installPlugins(SiteFolder site, PluginInstalls plugins) throws IOException {
    if (!options.safe()) {
      plugins.restore();
      plugins.install(NamedLibraries.in(site.plugins()));
    }
  }

  private void installThemeAndGems(SiteFolder site, Job job) throws IOException {
    List<LockEntry> archives;
    List<LockEntry> gems;
    try (Plugins builtIn = Plugins.load(options.classLoader(), List.of())) {
      Wanted wanted = Wanted.of(site, builtIn, options);
      archives = wanted.remoteTheme().isEmpty() ? List.of() : List.of(remoteTheme(wanted, job));
      gems = new SiteGems(job, wanted, builtIn.loaders()).install();
    }
    UnaryOperator<Lock> change =
        lock -> lock.replacing(LockEntry.Kind.GITHUB, archives).replacing(LockEntry.Kind.GEM, gems);
    Installed installed = job.installed();
    if (!change.apply(installed.lock()).equals(installed.lock())
        && LockWriter.change(installed, change)) {
      progress.accept("Wrote " + installed.shown());
    }
  }

  private static LockEntry remoteTheme(Wanted wanted, Job job) throws IOException {
    try {
      RemoteTheme remote = RemoteTheme.parse(wanted.remoteTheme());
      LockEntry entry =
          new LockEntry(
              LockEntry.Kind.GITHUB, remote.repository(), Map.of(LockEntry.REF, remote.ref()));
      return new GitHubArchives(job).install(entry, remote);
    } catch (DiagnosticException e) {
      throw new DiagnosticException(wanted.config().at("remote_theme", e.diagnostic()), e);
    }
  }

  private void run(Action action) {
    SiteFolder site = KnownSite.of(options).folder();
    Job job =
        new Job(site.installed(), new Downloads(environment, limits, progress), update, warnings);
    try (PluginInstalls plugins = new PluginInstalls(job, maven, settings)) {
      action.run(site, job, plugins);
    } catch (IOException e) {
      throw new DiagnosticException(
          Diagnostic.error(
                  "cannot install: " + e.getClass().getSimpleName() + ": " + e.getMessage())
              .withHint(
                  "the site and "
                      + site.installed().store()
                      + " must be writable; FRONTIS_CACHE names another cache"),
          e);
    }
  }
}
