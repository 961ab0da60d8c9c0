package dev.frontis.cli;

import dev.frontis.cli.options.SiteOptions;
import dev.frontis.cli.terminal.Terminal;
import dev.frontis.engine.BuildResult;
import dev.frontis.engine.Frontis;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "clean",
    description = "Delete the files that builds wrote, and nothing else.",
    footer = {
      "  frontis clean                   the site in this folder",
      "  frontis clean blog -d public    what was built into public"
    })
final class CleanCommand implements Callable<Integer> {
  @Mixin SiteOptions options = new SiteOptions();

  private final Terminal terminal;

  CleanCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    BuildResult result = Frontis.clean(options.toBuilder(terminal).build());
    int status = terminal.report(result.diagnostics());
    if (result.succeeded()) {
      String files = BuildReport.count(result.removed(), "file");
      terminal.note("Removed " + files + " from " + BuildReport.shown(result.destination()) + ".");
    }
    return status;
  }
}
