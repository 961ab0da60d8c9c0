package dev.frontis.cli.plugins;

import dev.frontis.cli.terminal.Terminal;
import dev.frontis.engine.BuildOptions;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "add",
    description = "Turn on a plugin, and record it in frontis.lock.",
    footer = {
      "  frontis plugins add ruby",
      "  frontis plugins add com.example:my-plugin:1.0 my-site"
    })
final class AddCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "PLUGIN",
      description = "asciidoc, images, ruby, or GROUP:ARTIFACT:VERSION.")
  String plugin = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "SITE",
      description = "The site's folder (default: the current one).")
  Path site = Path.of("");

  @Mixin InstallOptions install = new InstallOptions();

  AddCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    install.installer(BuildOptions.builder(site).build(), terminal).addPlugin(plugin);
  }
}
