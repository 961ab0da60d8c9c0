package dev.frontis.cli.matter;

import dev.frontis.api.Document;
import dev.frontis.api.Values;
import dev.frontis.api.WriteStyle;
import dev.frontis.cli.terminal.Terminal;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "read",
    description = "Print a file's loader, front matter and content as JSON.",
    footer = {
      "  frontis matter read about.md",
      "  frontis matter read notes.org --plugins plugins"
    })
final class ReadCommand extends LoaderCommand {
  @Parameters(paramLabel = "FILE", description = "The file, or - for standard input.")
  private String file = "";

  ReadCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(Inputs inputs) throws IOException {
    Document document = inputs.read(inputs.named(file));
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("loader", document.loader().orElse(null));
    fields.put("frontMatter", document.frontMatter());
    fields.put("content", document.content());
    fields.put("lineCount", document.result().lineCount());
    fields.put("contentLine", document.contentLine());
    terminal.out().print(Values.toJson(fields, WriteStyle.BLOCK) + "\n");
    return 0;
  }
}
