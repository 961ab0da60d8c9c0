package dev.frontis.cli.matter;

import dev.frontis.cli.terminal.Terminal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "unset",
    description = "Remove a key, and leave the rest of each file as it is.",
    footer = "  frontis matter unset draft _posts --dry-run")
final class UnsetCommand extends EditCommand {
  @Parameters(index = "0", paramLabel = "KEY", description = KEY)
  private String key = "";

  @Parameters(index = "1..*", arity = "1..*", paramLabel = "FILE", description = FILES)
  private List<String> files = new ArrayList<>();

  UnsetCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(Inputs inputs) throws IOException {
    return edit(inputs, files, document -> document.without(key));
  }
}
