package dev.frontis.engine;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Command;
import dev.frontis.engine.internal.check.Check;
import dev.frontis.engine.internal.pipeline.Pipeline;
import dev.frontis.engine.internal.pipeline.Setup;
import dev.frontis.engine.internal.pipeline.SourceLines;
import dev.frontis.engine.internal.pipeline.Workspace;
import dev.frontis.engine.internal.serve.Server;
import dev.frontis.engine.internal.watch.Rebuilder;
import java.io.PrintWriter;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Turns a folder into a site.
 *
 * <pre>{@code
 * BuildResult result = Frontis.build(BuildOptions.builder(Path.of("site")).build());
 * }</pre>
 *
 * <p>A broken site is never thrown: it is in the result. Any number of builds can run at once.
 */
public final class Frontis {
  private Frontis() {}

  /** Builds the site into its destination, which stays as it was if the input has an error. */
  public static BuildResult build(BuildOptions options) {
    return new BuildResult(
        workspace(options).once(workspace -> Pipeline.build(workspace, Set.of())));
  }

  /**
   * Builds the site in memory, and reports what a build would and also broken links, anchors and
   * images, and URLs that collide on some systems. Uses no network.
   */
  public static BuildResult check(BuildOptions options) {
    return new BuildResult(workspace(options).once(Check::run));
  }

  /**
   * Serves the site over HTTP and follows changes to its files, until the preview is closed. The
   * destination is never written. Errors in the site are shown in the browser.
   *
   * @param address where to listen; port 0 takes any that is free
   * @param listener hears how the site builds, at first and whenever changes pause; it is called on
   *     the preview's thread, and changes wait for it
   * @throws DiagnosticException if it cannot listen there, or the options name a missing file
   */
  public static Preview serve(
      BuildOptions options, InetSocketAddress address, Consumer<BuildResult> listener) {
    return new Preview(
        Server.start(options, address, outcome -> listener.accept(new BuildResult(outcome))));
  }

  /**
   * Builds the site now and after each change to its files, until the watch is closed.
   *
   * @param listener hears of each build; it is called on the watch's thread, and changes wait for
   *     it
   * @throws DiagnosticException if the options name a missing file
   */
  public static Watch watch(BuildOptions options, Consumer<BuildResult> listener) {
    return new Watch(
        Rebuilder.start(
            options,
            options.progress()::update,
            outcome -> listener.accept(new BuildResult(outcome))));
  }

  /**
   * Runs the {@link Command} of a plugin of the site. Problems in the site's pages do not stop it.
   *
   * @param listener hears of the problems of the plugins, the config and the command
   * @return its exit status, or nothing if no plugin has a command of that name
   */
  public static OptionalInt run(
      BuildOptions options,
      String name,
      List<String> arguments,
      PrintWriter out,
      Consumer<Diagnostic> listener) {
    return PluginCommands.run(options, name, arguments, out, listener);
  }

  /** Deletes the files that earlier builds wrote to the destination, and no others. */
  public static BuildResult clean(BuildOptions options) {
    // Cleaning runs no plugin's code, and says nothing of what only matters to a build.
    BuildOptions plain =
        options.toBuilder()
            .safe(true)
            .strict(false)
            .cache(false)
            .set("loaders", Map.of("order", List.of(), "disable", List.of()))
            .build();
    return new BuildResult(workspace(plain).once(Pipeline::clean));
  }

  /**
   * Returns the site's config as its plugins see it, for which they are loaded. Writes nothing.
   *
   * @throws DiagnosticException if the plugins or the config are broken
   */
  public static FrontMatter config(BuildOptions options) {
    try (Workspace workspace = workspace(options.toBuilder().cache(false).build())) {
      return Setup.of(workspace).extensions().config();
    } catch (DiagnosticException e) {
      throw new DiagnosticException(SourceLines.add(e.diagnostics(), null));
    }
  }

  static Workspace workspace(BuildOptions options) {
    return new Workspace(options, options.progress()::update);
  }

  /** Loads the site's plugins, which runs their code, and its config. Reads and writes no page. */
  public static ExtensionList extensions(BuildOptions options) {
    return ExtensionLister.list(options);
  }
}
