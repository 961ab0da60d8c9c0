package dev.frontis.engine;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.engine.internal.pipeline.KnownSite;
import dev.frontis.engine.internal.pipeline.Setup;
import dev.frontis.engine.internal.pipeline.SourceLines;
import dev.frontis.engine.internal.pipeline.Workspace;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A site's front matter loaders as its build sets them up: its plugins' too, in the order, with the
 * comment syntaxes, the encoding and the version of YAML that it asks for.
 */
public final class LoaderSetup implements AutoCloseable {
  private final Workspace workspace;
  private final LoaderRegistry registry;

  private LoaderSetup(Workspace workspace, LoaderRegistry registry) {
    this.workspace = workspace;
    this.registry = registry;
  }

  /** Returns the real path of the nearest folder, at or above a file, that has a site's config. */
  public static Optional<Path> siteOf(Path file) {
    return KnownSite.around(file);
  }

  /**
   * Loads the site's plugins, which runs their code, and its config. Reads and writes no page.
   *
   * @throws DiagnosticException if either is broken
   */
  public static LoaderSetup of(BuildOptions options) {
    // With a cache, a mere look would leave a folder in the site.
    Workspace workspace = Frontis.workspace(options.toBuilder().cache(false).build());
    try {
      Setup setup = Setup.of(workspace);
      return new LoaderSetup(workspace, setup.reader().registry());
    } catch (DiagnosticException e) {
      workspace.close();
      throw new DiagnosticException(SourceLines.add(e.diagnostics(), null));
    }
  }

  /** Returns the loaders, which work until this is closed. */
  public LoaderRegistry registry() {
    return registry;
  }

  /** Stops the site's plugins. */
  @Override
  public void close() {
    workspace.close();
  }
}
