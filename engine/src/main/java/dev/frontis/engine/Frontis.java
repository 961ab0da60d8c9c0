package dev.frontis.engine;

import dev.frontis.engine.internal.Build;
import dev.frontis.engine.internal.Workspace;

/**
 * Turns a folder into a site.
 *
 * <pre>{@code
 * BuildResult result = Frontis.build(BuildOptions.builder(Path.of("site")).build());
 * }</pre>
 *
 * <p>Bad input is never thrown: it is in the result. Any number of builds can run at once.
 */
public final class Frontis {
  private Frontis() {}

  /** Builds the site into its destination, which stays as it was if the input has an error. */
  public static BuildResult build(BuildOptions options) {
    return new BuildResult(Workspace.once(options, Build::write));
  }

  /** Deletes the files that earlier builds wrote to the destination, and no others. */
  public static BuildResult clean(BuildOptions options) {
    return new BuildResult(Build.clean(options));
  }

  /** Loads the site's plugins, which runs their code, and its config. Reads and writes no page. */
  public static ExtensionList extensions(BuildOptions options) {
    return ExtensionLister.list(options);
  }
}
