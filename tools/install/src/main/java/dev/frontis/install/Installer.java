package dev.frontis.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.internal.lock.Installed;
import dev.frontis.engine.internal.lock.Lock;
import dev.frontis.engine.internal.lock.LockEntry;
import dev.frontis.engine.internal.lock.LockFormat;
import dev.frontis.engine.internal.lock.OptionalPlugin;
import dev.frontis.engine.internal.lock.PluginPath;
import dev.frontis.engine.internal.pipeline.KnownSite;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Changes what a site has installed. Each method throws {@link DiagnosticException} if it fails.
 */
public final class Installer {
  private final BuildOptions options;
  private final Consumer<String> progress;

  public Installer(BuildOptions options, Consumer<String> progress) {
    this.options = options;
    this.progress = progress;
  }

  /** Turns on a plugin that ships with Frontis. */
  public void addPlugin(String name) {
    Installed installed = KnownSite.of(options).folder().installed();
    OptionalPlugin plugin = OptionalPlugin.named(name);
    try {
      if (plugin == null || !new PluginPath(installed).has(plugin)) {
        throw new DiagnosticException(
            Diagnostic.error("Frontis has no plugin \"" + name + "\"")
                .withHint("name asciidoc, images or ruby"));
      }
      save(installed, installed.lock().with(new LockEntry(LockEntry.Kind.PLUGIN, name, Map.of())));
    } catch (IOException e) {
      throw new DiagnosticException(Diagnostic.error("cannot add the plugin: " + e), e);
    }
    progress.accept("Added " + name + " to " + installed.shown());
  }

  /** Turns off a plugin that was added. */
  public void removePlugin(String name) {
    Installed installed = KnownSite.of(options).folder().installed();
    if (installed.lock().find(LockEntry.Kind.PLUGIN, name) == null) {
      throw new DiagnosticException(Diagnostic.error("this site has not added \"" + name + "\""));
    }
    try {
      save(installed, installed.lock().without(LockEntry.Kind.PLUGIN, name));
    } catch (IOException e) {
      throw new DiagnosticException(Diagnostic.error("cannot remove the plugin: " + e), e);
    }
    progress.accept("Removed " + name + " from " + installed.shown());
  }

  private static void save(Installed installed, Lock lock) throws IOException {
    Files.writeString(installed.file(), LockFormat.write(lock), UTF_8);
  }
}
