package dev.frontis.cli;

import dev.frontis.cli.options.SiteOptions;
import dev.frontis.cli.plugins.InstallCommand;
import dev.frontis.cli.terminal.Terminal;
import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.Frontis;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "build",
    aliases = "b",
    description = "Build a site into its destination folder.",
    footer = {
      "  frontis build                                    the site in this folder",
      "  frontis build blog -d public                     another site, to another folder",
      "  frontis build --env production --base-path /blog as published under /blog"
    })
final class BuildCommand implements Callable<Integer> {
  @Mixin SiteOptions options = new SiteOptions();

  @Option(names = "--profile", description = "Print the time by step, template and extension.")
  boolean profile;

  @Option(
      names = {"-w", "--watch"},
      description = "Build again whenever a file changes.")
  boolean watch;

  @Option(
      names = {"--force-polling", "--force_polling"},
      description = "Look for changes, on a mount that does not announce them.")
  boolean polling;

  @Option(names = "--install", description = "Get the site's themes and plugins first.")
  boolean install;

  @Mixin JekyllFlags jekyll = new JekyllFlags();

  private final Terminal terminal;

  BuildCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    BuildOptions.Builder builder =
        jekyll.apply(options.toBuilder(terminal), terminal).profile(profile);
    if (polling) {
      builder.polling(true);
    }
    if (install) {
      InstallCommand.before(builder.build(), terminal);
    }
    if (terminal.showsStatus()) {
      builder.progress(new ProgressLine(terminal));
    }
    if (watch && !jekyll.noWatch) {
      return Watching.build(builder.build(), terminal);
    }
    return BuildReport.print(Frontis.build(builder.build()), terminal);
  }
}
