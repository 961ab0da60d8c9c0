package dev.frontis.cli.plugins;

import dev.frontis.cli.terminal.Terminal;
import dev.frontis.engine.BuildOptions;
import dev.frontis.install.Installer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the commands that may download share. */
final class InstallOptions {
  @Option(
      names = "--maven-settings",
      paramLabel = "FILE",
      description = "Find plugins by this file instead of ~/.m2/settings.xml.")
  @Nullable Path settings;

  Installer installer(BuildOptions options, Terminal terminal) {
    return new Installer(options, terminal::note, terminal::report)
        .environment(terminal.environment())
        .mavenSettings(settings);
  }
}
