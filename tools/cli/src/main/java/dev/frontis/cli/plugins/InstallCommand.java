package dev.frontis.cli.plugins;

import dev.frontis.cli.options.SiteOptions;
import dev.frontis.cli.terminal.Terminal;
import dev.frontis.engine.BuildOptions;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The one command that downloads what a site names. */
@Command(
    name = "install",
    description = "Get the themes and plugins that a site names, and write frontis.lock.",
    footer = {
      "  frontis install             what the site in this folder names, as it was locked",
      "  frontis install --update    the newest versions that the site allows"
    })
public final class InstallCommand implements Runnable {
  private final Terminal terminal;

  @Option(names = "--update", description = "Look for newer versions than those in frontis.lock.")
  boolean update;

  @Mixin InstallOptions install = new InstallOptions();

  @Mixin SiteOptions options = new SiteOptions();

  InstallCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Does what {@code --install} asks for. It is silent if the machine has everything. */
  public static void before(BuildOptions options, Terminal terminal) {
    new InstallOptions().installer(options, terminal).install();
  }

  @Override
  public void run() {
    List<String> titles =
        install.installer(options.toBuilder(terminal).build(), terminal).update(update).install();
    terminal.note(
        titles.isEmpty()
            ? "The site names nothing to install."
            : "Installed: " + String.join(", ", titles) + ".");
  }
}
