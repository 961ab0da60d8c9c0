package dev.frontis.cli;

import dev.frontis.cli.options.SiteOptions;
import dev.frontis.cli.plugins.InstallCommand;
import dev.frontis.cli.terminal.Terminal;
import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.BuildResult;
import dev.frontis.engine.Frontis;
import dev.frontis.engine.Preview;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
    name = "serve",
    aliases = {"s", "server"},
    description = "Preview a site, and reload the browser when a file changes.",
    footer = {
      "  frontis serve                       the site in this folder, at http://localhost:4000/",
      "  frontis serve blog --drafts -P 0    another site, with its drafts, on any free port",
      "  frontis serve --host 0.0.0.0        also for other devices on the network"
    })
final class ServeCommand implements Callable<Integer> {
  private static final int LAST_PORT = 65_535;

  @Option(
      names = {"-P", "--port"},
      paramLabel = "N",
      description = "The port to listen on (default: 4000); 0 takes any that is free.")
  int port = 4000;

  @Option(
      names = {"-H", "--host"},
      paramLabel = "H",
      description = "The name or address to listen on (default: localhost).")
  String host = "localhost";

  @Option(
      names = {"-o", "--open-url", "--open_url"},
      description = "Show the site in a browser.")
  boolean open;

  @Option(
      names = {"-B", "--detach"},
      description = "Go on in the background, and print the number of the process.")
  boolean detach;

  @Mixin SiteOptions options = new SiteOptions();

  @Option(
      names = {"--force-polling", "--force_polling"},
      description = "Look for changes, on a mount that does not announce them.")
  boolean polling;

  @Option(names = "--install", description = "Get the site's themes and plugins first.")
  boolean install;

  @Mixin JekyllFlags jekyll = new JekyllFlags();

  @Mixin JekyllServeFlags jekyllServe = new JekyllServeFlags();

  @SuppressWarnings("NullAway.Init") // picocli sets it.
  @Spec
  CommandSpec spec;

  private final Terminal terminal;
  private List<?> reported = List.of();

  ServeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (port < 0 || port > LAST_PORT) {
      throw new ParameterException(spec.commandLine(), "--port must be from 0 to " + LAST_PORT);
    }
    BuildOptions.Builder builder = jekyll.apply(options.toBuilder(terminal), terminal);
    if (polling) {
      builder.polling(true);
    }
    JekyllServeFlags.report(spec, terminal);
    if (install) {
      InstallCommand.before(builder.build(), terminal);
    }
    if (detach && !Detached.isSecondProcess()) {
      return Detached.start(spec.root().commandLine().getParseResult().originalArgs(), terminal);
    }
    InetSocketAddress address = new InetSocketAddress(host, port);
    Preview preview = Frontis.serve(builder.build(), address, this::report);
    terminal.out().println(preview.uri());
    terminal.out().flush();
    if (!address.getAddress().isLoopbackAddress()) {
      terminal.note("Anyone who can reach this machine can read the site and its errors.");
    }
    if (open) {
      Browser.open(preview.uri(), terminal);
    }
    terminal.note("Serving until Ctrl-C.");
    return Watching.untilStopped(preview::close);
  }

  /** The browser shows each change, so the terminal speaks only when there is news. */
  private void report(BuildResult result) {
    List<?> state = List.of(result.diagnostics(), result.skipped(), BuildReport.contents(result));
    if (!state.equals(reported) || terminal.isVerbose()) {
      reported = state;
      terminal.report(result.diagnostics());
      String problems = BuildReport.problems(result.diagnostics());
      if (result.succeeded()) {
        BuildReport.printSkipped(result.skipped(), terminal);
        terminal.note("The site has " + BuildReport.contents(result) + ": " + problems + ".");
      } else {
        terminal.note("The site does not build: " + problems + ".");
      }
    }
  }
}
