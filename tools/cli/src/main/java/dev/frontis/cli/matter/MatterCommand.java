package dev.frontis.cli.matter;

import picocli.CommandLine.Command;

/** The parent of the front matter commands. */
@Command(
    name = "matter",
    description = "Read, query, edit and convert the front matter of any file.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      ReadCommand.class,
      GetCommand.class,
      SetCommand.class,
      UnsetCommand.class,
      ConvertCommand.class,
      ListCommand.class
    },
    footer = {
      "  frontis matter get title about.md",
      "  frontis matter set draft false _posts --dry-run",
      "  frontis matter list _posts --where 'tags contains tea'"
    })
public final class MatterCommand {}
