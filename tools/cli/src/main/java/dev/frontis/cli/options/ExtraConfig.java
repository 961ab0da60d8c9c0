package dev.frontis.cli.options;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.plugin.Plugins;
import dev.frontis.engine.BuildOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Reads {@code --extra-config}. Unlike a file of {@code --config}, it neither replaces the site's
 * own config nor makes a bare folder a configured site.
 */
final class ExtraConfig {
  private ExtraConfig() {}

  static void apply(Path file, BuildOptions.Builder builder) {
    Object value;
    try (Plugins builtIn = Plugins.load()) {
      value = builtIn.loaders().readData(file.toString(), Files.readAllBytes(file)).value();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (value instanceof FrontMatter keys) {
      keys.forEach(
          (key, setting) -> {
            if (setting != null) { // As in any config, an empty key sets nothing.
              builder.set(key, setting);
            }
          });
    } else if (value != null) {
      throw new DiagnosticException(
          Diagnostic.error("the config must be keys and values")
              .in(file.toString())
              .at(1, 1)
              .withHint("write one setting a line, such as \"title: My site\""));
    }
  }
}
