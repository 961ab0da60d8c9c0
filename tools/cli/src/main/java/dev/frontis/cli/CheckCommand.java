package dev.frontis.cli;

import dev.frontis.cli.options.SiteOptions;
import dev.frontis.cli.terminal.Terminal;
import dev.frontis.engine.BuildResult;
import dev.frontis.engine.Frontis;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    description = "Build in memory, and report broken links, URL collisions and schema errors.",
    footer = {
      "  frontis check                    the site in this folder",
      "  frontis check docs --strict      fail on warnings too",
      "  frontis check --format github    annotate a pull request from GitHub Actions"
    })
final class CheckCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    JSON,
    GITHUB
  }

  @Mixin SiteOptions options = new SiteOptions();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), or json or github on standard output.")
  Format format = Format.TEXT;

  private final Terminal terminal;

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    BuildResult result =
        Frontis.check(options.toBuilder(terminal).progress(new ProgressLine(terminal)).build());
    terminal.print("");
    switch (format) {
      case TEXT -> terminal.report(result.diagnostics());
      case JSON -> terminal.out().println(MachineFormats.json(result.diagnostics()));
      case GITHUB -> terminal.out().print(MachineFormats.github(result.diagnostics()));
    }
    terminal.out().flush();
    BuildReport.printSkipped(result.skipped(), terminal);
    String checked =
        result.succeeded() ? "Checked " + BuildReport.contents(result) : "Check failed";
    terminal.note(checked + ": " + BuildReport.problems(result.diagnostics()) + ".");
    return result.succeeded() ? 0 : 1;
  }
}
