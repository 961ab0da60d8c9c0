package dev.frontis.engine.internal.pipeline;

import dev.frontis.api.plugin.Plugins;
import dev.frontis.engine.internal.config.SiteFolder;
import dev.frontis.engine.internal.lock.LockEntry;
import dev.frontis.engine.internal.lock.PluginPath;
import dev.frontis.engine.internal.model.Options;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The plugins of the class path, of a site's lock and of its plugins folder.
 *
 * @param locked the class loader of the lock's plugins, if there are any
 */
record SitePlugins(Plugins plugins, @Nullable URLClassLoader locked) implements AutoCloseable {

  /** Returns lines that change whenever the site's plugins must be loaded again. */
  static List<String> stamps(SiteFolder site, Options options) {
    List<String> stamps = new ArrayList<>();
    if (options.safe()) {
      return stamps;
    }
    File[] listed = site.plugins().toFile().listFiles();
    List<File> files = new ArrayList<>(listed == null ? List.of() : List.of(listed));
    for (Path source : Plugins.sources(site.plugins())) {
      files.add(source.toFile());
    }
    for (File file : files) {
      stamps.add(file.getName() + " " + file.length() + " " + file.lastModified());
    }
    for (LockEntry entry : site.installed().lock().entries()) {
      if (entry.kind() == LockEntry.Kind.PLUGIN || entry.isJar()) {
        stamps.add(entry.name() + " " + entry.facts());
      }
    }
    stamps.sort(null);
    return stamps;
  }

  static SitePlugins load(SiteFolder site, Options options) {
    if (options.safe()) {
      return new SitePlugins(Plugins.load(options.classLoader(), List.of()), null);
    }
    URLClassLoader locked =
        site.installed().lock().all(LockEntry.Kind.PLUGIN).isEmpty()
            ? null
            : new PluginPath(site.installed()).open();
    try {
      ClassLoader loader = locked == null ? options.classLoader() : locked;
      return new SitePlugins(
          Plugins.load(loader, List.of(site.plugins()), site.installed()::libraries), locked);
    } catch (RuntimeException e) {
      release(locked);
      throw e;
    }
  }

  @Override
  public void close() {
    try {
      plugins.close();
    } finally {
      release(locked);
    }
  }

  private static void release(@Nullable URLClassLoader loader) {
    try {
      if (loader != null) {
        loader.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
