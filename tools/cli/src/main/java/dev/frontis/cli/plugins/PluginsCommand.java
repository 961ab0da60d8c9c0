package dev.frontis.cli.plugins;

import picocli.CommandLine.Command;

/** The parent of the commands for plugins. */
@Command(
    name = "plugins",
    description = "List a site's extensions, or start a plugin.",
    subcommands = {ListCommand.class, NewPluginCommand.class},
    footer = {"  frontis plugins list my-site", "  frontis plugins new my-loader"})
public final class PluginsCommand {}
