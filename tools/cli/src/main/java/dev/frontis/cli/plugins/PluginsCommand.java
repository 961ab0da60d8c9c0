package dev.frontis.cli.plugins;

import picocli.CommandLine.Command;

/** The parent of the commands for plugins. */
@Command(
    name = "plugins",
    description = "List, add or remove a site's plugins, or start one.",
    subcommands = {
      ListCommand.class,
      AddCommand.class,
      RemoveCommand.class,
      NewPluginCommand.class
    },
    footer = {
      "  frontis plugins list my-site",
      "  frontis plugins add ruby",
      "  frontis plugins new plugins/Keys.java"
    })
public final class PluginsCommand {}
