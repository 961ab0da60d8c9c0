package dev.frontis.cli.theme;

import picocli.CommandLine.Command;

/** The parent of the commands for themes. */
@Command(
    name = ThemeCommand.NAME,
    description = "List the parts of a site's theme, or copy one into the site.",
    subcommands = {ListCommand.class, CopyCommand.class},
    footer = {"  frontis theme list my-site", "  frontis theme copy header my-site"})
public final class ThemeCommand {
  public static final String NAME = "theme";
}
