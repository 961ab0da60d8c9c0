package dev.frontis.cli.plugins;

import dev.frontis.cli.Terminal;
import dev.frontis.engine.BuildOptions;
import dev.frontis.install.Installer;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "remove",
    description = "Turn off a plugin that was added.",
    footer = {"  frontis plugins remove ruby"})
final class RemoveCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "PLUGIN",
      description = "asciidoc, images, ruby, or GROUP:ARTIFACT.")
  String plugin = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "SITE",
      description = "The site's folder (default: the current one).")
  Path site = Path.of("");

  RemoveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    new Installer(BuildOptions.builder(site).build(), terminal::note).removePlugin(plugin);
  }
}
