package dev.frontis.cli.matter;

import dev.frontis.api.Document;
import dev.frontis.api.Json;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.WriteStyle;
import dev.frontis.api.plugin.Plugins;
import dev.frontis.cli.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "read",
    description = "Print a file's loader, front matter and content as JSON.",
    footer = {
      "  frontis matter read about.md",
      "  frontis matter read notes.org --plugins plugins"
    })
final class ReadCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", description = "The file, or - for standard input.")
  private String file = "";

  @Mixin private LoaderOptions options = new LoaderOptions();

  ReadCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    try (Plugins plugins = options.plugins()) {
      LoaderRegistry loaders = options.registry(plugins);
      Document document =
          file.equals("-") ? loaders.read("-", terminal.in()) : loaders.read(Path.of(file));
      terminal.report(document.warnings());
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      fields.put("loader", document.loader().orElse(null));
      fields.put("frontMatter", document.frontMatter());
      fields.put("content", document.content());
      fields.put("lineCount", document.result().lineCount());
      fields.put("contentLine", document.contentLine());
      terminal.out().print(Json.write(fields, WriteStyle.BLOCK) + "\n");
      return 0;
    }
  }
}
