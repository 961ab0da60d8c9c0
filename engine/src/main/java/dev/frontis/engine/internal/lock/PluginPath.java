package dev.frontis.engine.internal.lock;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.plugin.Plugins;
import dev.frontis.api.text.Bundled;
import dev.frontis.engine.internal.files.DiskFolder;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the JARs of the plugins that a lock names. All go into one class loader, so that two
 * plugins that need JRuby share it.
 *
 * <p>An optional plugin lies in {@code optional/NAME/} beside Frontis's {@code lib} folder. JARs
 * that several need lie in a folder that is named for them all, such as {@code asciidoc+ruby}.
 * Where Frontis came without that folder, as the Maven plugin does, they are installed into the
 * user's cache.
 */
public record PluginPath(Installed installed) {
  /**
   * Returns a class loader that adds the lock's plugins to that of the options, or null if there is
   * nothing to add.
   *
   * @throws DiagnosticException if one is unknown or not installed
   */
  public @Nullable URLClassLoader open() {
    try {
      // A JAR that two plugins bring is taken once.
      Set<String> taken = new HashSet<>();
      Map<Path, String> jars = new LinkedHashMap<>();
      for (LockEntry entry : installed.lock().all(LockEntry.Kind.PLUGIN)) {
        for (Path part : partsOf(entry)) {
          String name = part.getFileName().toString();
          if (taken.add(name.endsWith(".jar") ? name : part.toString())) {
            jars.put(part, "");
          }
        }
      }
      for (LockEntry jar : installed.lock().all(LockEntry.Kind.JAR)) {
        jars.replace(installed.place(jar), jar.name() + ":" + jar.get(LockEntry.VERSION));
      }
      return jars.isEmpty() ? null : Plugins.classLoader(jars, installed.options().classLoader());
    } catch (IOException e) {
      throw new DiagnosticException(
          Diagnostic.error("cannot load the plugins: " + e.getMessage())
              .in(installed.shown())
              .withHint(Installed.CURE),
          e);
    }
  }

  private List<Path> partsOf(LockEntry entry) throws IOException {
    List<Path> parts = new ArrayList<>();
    if (entry.isThirdParty()) {
      if (installed.lock().find(LockEntry.Kind.JAR, entry.name()) == null) {
        throw installed.missing(entry);
      }
      for (LockEntry jar : installed.lock().all(LockEntry.Kind.JAR)) {
        parts.add(installed.require(jar));
      }
      return parts;
    }
    OptionalPlugin plugin = optional(entry);
    if (!isOnClassPath(plugin)) {
      parts.addAll(jarsOf(plugin));
      if (parts.isEmpty()) {
        String artifact = "dev.frontis:frontis-plugin-" + plugin.id();
        throw new DiagnosticException(
            installed
                .missing(entry)
                .diagnostic()
                .withHint(Installed.CURE + "; in Gradle, add " + artifact + " to frontisPlugins"));
      }
    }
    return parts;
  }

  /** Returns the plugin that an entry names, or throws {@link DiagnosticException}. */
  public OptionalPlugin optional(LockEntry entry) {
    OptionalPlugin plugin = OptionalPlugin.named(entry.name());
    if (plugin == null) {
      throw new DiagnosticException(
          Diagnostic.error("this release of Frontis has no plugin \"" + entry.name() + "\"")
              .in(installed.shown())
              .withHint("upgrade Frontis, or run \"frontis plugins remove " + entry.name() + "\""));
    }
    return plugin;
  }

  /** Returns whether a build loads the plugin from elsewhere than the user's cache. */
  public boolean comesWithFrontis(OptionalPlugin plugin) throws IOException {
    return isOnClassPath(plugin)
        || jarsOf(plugin).stream().anyMatch(jar -> !jar.startsWith(cached(plugin)));
  }

  /** Returns the folder in the user's cache for a plugin that did not come with Frontis. */
  public Path cached(OptionalPlugin plugin) {
    return installed.store().resolve("frontis-" + Plugins.frontisVersion()).resolve(plugin.id());
  }

  /** A Maven or Gradle build may have added the plugin as a dependency. */
  private boolean isOnClassPath(OptionalPlugin plugin) throws IOException {
    ClassLoader loader = installed.options().classLoader();
    for (URL index : Collections.list(loader.getResources("META-INF/extensions.idx"))) {
      try (InputStream in = index.openStream()) {
        String classes = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        if (classes.contains("dev.frontis.plugins." + plugin.id() + ".")) {
          return true;
        }
      }
    }
    return false;
  }

  private List<Path> jarsOf(OptionalPlugin plugin) throws IOException {
    Path shipped = shipped();
    if (shipped != null && !Files.isDirectory(shipped.resolve(plugin.id()))) {
      make(shipped.resolve("make"), plugin);
    }
    if (shipped == null || !Files.isDirectory(shipped.resolve(plugin.id()))) {
      return children(cached(plugin));
    }
    List<Path> jars = new ArrayList<>();
    for (Path folder : children(shipped)) {
      if (("+" + folder.getFileName() + "+").contains("+" + plugin.id() + "+")) {
        jars.addAll(children(folder));
      }
    }
    return jars;
  }

  /** A checkout's launcher leaves this script, so that it builds a plugin only when one is used. */
  private static void make(Path script, OptionalPlugin plugin) throws IOException {
    if (!Files.isRegularFile(script)) {
      return;
    }
    Process process = new ProcessBuilder("sh", script.toString(), plugin.id()).inheritIO().start();
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException("the plugin " + plugin.id() + " could not be built");
    }
  }

  private static @Nullable Path shipped() {
    String named = System.getProperty("frontis.optional");
    if (named != null) {
      return Path.of(named);
    }
    Path jar = Bundled.location(PluginPath.class).orElse(Path.of(""));
    Path lib = jar.getParent();
    // The single JAR may be put in any folder, whose neighbours are none of ours.
    boolean ours = String.valueOf(jar.getFileName()).startsWith("frontis-engine");
    return ours && lib != null && lib.endsWith("lib") ? lib.resolveSibling("optional") : null;
  }

  private static List<Path> children(Path folder) {
    return DiskFolder.names(folder).stream().map(folder::resolve).toList();
  }
}
