package dev.frontis.cli.theme;

import dev.frontis.cli.options.SiteOptions;
import dev.frontis.cli.terminal.Terminal;
import dev.frontis.install.ThemeParts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "list",
    description = "Show the parts of a site's theme, and which of them the site replaces.",
    footer = "  frontis theme list my-site")
final class ListCommand implements Runnable {
  private final Terminal terminal;

  @Mixin SiteOptions options = new SiteOptions();

  ListCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    terminal.out().print(lines(ThemeParts.of(options.toBuilder(terminal).build())));
  }

  static String lines(ThemeParts parts) {
    StringBuilder lines = new StringBuilder();
    for (String path : parts.paths()) {
      lines.append(Terminal.harmless(path));
      lines.append(parts.isTaken(path) ? "  (the site has its own)\n" : "\n");
    }
    return lines.toString();
  }
}
