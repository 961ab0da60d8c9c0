package dev.frontis.cli.matter;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Document;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.WriteStyle;
import dev.frontis.cli.terminal.Terminal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = "Write front matter in another format, unless that would lose a value.",
    footer = {
      "  frontis matter convert --to toml _posts",
      "  frontis matter convert --to yaml --sort about.md"
    })
final class ConvertCommand extends EditCommand {
  @Option(
      names = "--to",
      required = true,
      paramLabel = "FORMAT",
      order = 1,
      description = "yaml, toml, json, or the name of a plugin's loader.")
  private String format = "";

  @Option(names = "--sort", order = 2, description = "Sort the keys.")
  private boolean sort;

  @Option(names = "--inline", order = 3, description = "Put lists and maps on their key's line.")
  private boolean inline;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = FILES)
  private List<String> files = new ArrayList<>();

  ConvertCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(Inputs inputs) throws IOException {
    LoaderRegistry loaders = inputs.loaders(inputs.named(files.get(0)));
    try {
      // A plugin of the site may be what writes the format.
      loaders.write(format, FrontMatter.empty(), WriteStyle.BLOCK);
    } catch (DiagnosticException unknownFormat) {
      terminal.report(unknownFormat.diagnostics());
      return 2;
    }
    return edit(inputs, files, this::convert);
  }

  private Document convert(Document document) {
    if (document.format().orElse(format).equals(format) && !sort && !inline) {
      return document;
    }
    WriteStyle style = inline ? WriteStyle.INLINE : WriteStyle.BLOCK;
    Document converted = document.convertTo(format, sort ? style.sorted() : style);
    if (document.loader().isPresent()) {
      // A loss has no line, and is reported with those of any edit.
      terminal.report(converted.warnings().stream().filter(it -> it.line() > 0).toList());
    }
    return converted;
  }
}
