package dev.frontis.cli.matter;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatterLoader;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.Text;
import dev.frontis.api.plugin.Plugins;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how files are read. No site's config plays a part. */
final class LoaderOptions {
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

  Plugins plugins() {
    for (Path folder : folders) {
      if (!Files.isDirectory(folder)) {
        throw new DiagnosticException(
            Diagnostic.error("there is no such folder of plugins")
                .in(folder.toString())
                .withHint("give --plugins the folder that holds the JARs"));
      }
    }
    return Plugins.load(folders.toArray(new Path[0]));
  }

  LoaderRegistry registry(Plugins plugins) {
    return LoaderRegistry.builder()
        .addAll(plugins.extensions(FrontMatterLoader.class))
        .encoding(encoding == null ? null : Text.charset(encoding))
        .build();
  }
}
