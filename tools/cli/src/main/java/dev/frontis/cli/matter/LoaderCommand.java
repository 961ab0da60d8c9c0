package dev.frontis.cli.matter;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.plugin.Plugins;
import dev.frontis.cli.terminal.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that reads files, with the options that say how. */
abstract class LoaderCommand implements Callable<Integer> {
  static final String FILES = "Files, folders to walk, or - for standard input.";
  static final String KEY = "A key, or a dotted path such as crew.0.name.";

  final Terminal terminal;

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      order = 50,
      description = "Also use the loaders in this folder's JARs.")
  private List<Path> folders = new ArrayList<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = 51,
      description = "The encoding of files that are not Unicode, such as windows-1252.")
  private @Nullable String encoding;

  @Option(
      names = "--yaml11",
      order = 52,
      description = "Read YAML as Jekyll does: yes, no, on and off are booleans.")
  private boolean yaml11;

  @Option(
      names = "--back",
      order = 53,
      description = "Use the block at the end of the file, after __END__ or between fences.")
  private boolean back;

  @Option(
      names = "--stdin-name",
      paramLabel = "NAME",
      order = 54,
      description = "The file name of standard input, which chooses its comment syntax.")
  private String stdinName = "-";

  @Option(names = "--safe", order = 55, description = "Run none of the site's plugins.")
  private boolean safe;

  @Option(
      names = "--no-site",
      order = 56,
      description = "Ignore the config and the plugins of the site around each file.")
  private boolean noSite;

  LoaderCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Does the command's work, and returns its exit status. */
  abstract int run(Inputs inputs) throws IOException;

  @Override
  public final Integer call() throws IOException {
    for (Path folder : folders) {
      if (!Files.isDirectory(folder)) {
        throw new DiagnosticException(
            Diagnostic.error("there is no such folder of plugins")
                .in(folder.toString())
                .withHint("give --plugins the folder that holds the JARs"));
      }
    }
    Registries.Choices choices = new Registries.Choices(encoding, yaml11, safe, !noSite);
    try (Plugins plugins = Plugins.load(folders.toArray(new Path[0]));
        Registries registries = new Registries(choices, plugins, terminal)) {
      terminal.report(plugins.warnings());
      return run(new Inputs(registries, back, terminal, stdinName));
    }
  }
}
