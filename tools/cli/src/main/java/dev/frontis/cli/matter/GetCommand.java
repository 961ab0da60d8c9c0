package dev.frontis.cli.matter;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.Header;
import dev.frontis.cli.terminal.Terminal;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "get",
    description = "Print the value of a key; with several files, each after its name and a tab.",
    footer = {"  frontis matter get title about.md", "  frontis matter get tags.0 _posts"})
final class GetCommand extends LoaderCommand {
  @Parameters(index = "0", paramLabel = "KEY", description = KEY)
  private String key = "";

  @Parameters(index = "1..*", arity = "1..*", paramLabel = "FILE", description = FILES)
  private List<String> files = new ArrayList<>();

  private boolean anyFrontMatter;
  private boolean found;

  GetCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(Inputs inputs) {
    boolean read = inputs.forEach(files, input -> print(input, inputs.readHeader(input)));
    if (read && !found) {
      terminal.report(
          Diagnostic.error(
                  "there is no key \""
                      + key
                      + "\""
                      + (anyFrontMatter ? "" : ", nor any front matter"))
              .in(files.size() == 1 ? files.get(0) : ""));
    }
    return read && found ? 0 : 1;
  }

  private void print(Input input, Header header) {
    anyFrontMatter |= header.format().isPresent();
    if (header.frontMatter().has(key)) {
      found = true;
      String text = Cells.text(header.frontMatter().get(key));
      boolean alone = files.size() == 1 && input.named();
      String line = alone ? text : Terminal.harmless(input.name()) + "\t" + Terminal.harmless(text);
      terminal.out().print(line.endsWith("\n") ? line : line + "\n");
    }
  }
}
