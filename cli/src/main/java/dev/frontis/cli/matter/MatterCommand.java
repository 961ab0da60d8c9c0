package dev.frontis.cli.matter;

import picocli.CommandLine.Command;

/** The parent of the front matter commands. */
@Command(
    name = "matter",
    description = "Read, query, edit and convert the front matter of any file.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {ReadCommand.class},
    footer = {"  frontis matter read about.md"})
public final class MatterCommand {}
