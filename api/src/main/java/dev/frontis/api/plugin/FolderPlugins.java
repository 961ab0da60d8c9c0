package dev.frontis.api.plugin;

import dev.frontis.api.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The plugins in folders: each JAR, and one for the Java files of each folder. */
final class FolderPlugins {
  private final Map<Path, SourcePlugin> byFolder = new HashMap<>();
  private final @Nullable Function<List<Library>, List<Path>> libraries;
  private @Nullable DropIns jars;

  FolderPlugins(@Nullable Function<List<Library>, List<Path>> libraries) {
    this.libraries = libraries;
  }

  /** Adds the extensions of {@code files} in that order, whatever order they must start in. */
  void load(List<Path> folders, List<Path> files, ClassLoader parent, Catalog catalog) {
    List<Path> jarFiles = new ArrayList<>();
    for (Path file : files) {
      if (!SourceFiles.isSource(file)) {
        jarFiles.add(file);
      }
    }
    if (!jarFiles.isEmpty()) {
      jars = new DropIns(parent);
      jars.load(jarFiles, catalog);
    }
    for (Path file : files) {
      if (SourceFiles.isSource(file)) {
        pluginOf(folderOf(file, folders), folders, files, parent, catalog)
            .addExtensions(file, catalog);
      } else if (jars != null) {
        jars.addExtensions(file, catalog);
      }
    }
  }

  private static Path folderOf(Path file, List<Path> folders) {
    Path folder = file.getParent();
    while (folder != null && !folders.contains(folder)) {
      folder = folder.getParent();
    }
    return folder == null ? file.getFileSystem().getPath("") : folder;
  }

  private SourcePlugin pluginOf(
      Path folder, List<Path> folders, List<Path> files, ClassLoader parent, Catalog catalog) {
    SourcePlugin plugin = byFolder.get(folder);
    if (plugin == null) {
      List<Path> sources = new ArrayList<>();
      for (Path file : files) {
        if (SourceFiles.isSource(file) && folderOf(file, folders).equals(folder)) {
          sources.add(file.normalize());
        }
      }
      plugin = new SourcePlugin(folder, parent);
      byFolder.put(folder, plugin);
      plugin.load(sources, libraries, catalog);
    }
    return plugin;
  }

  /** Stops and releases every plugin. Returns what went wrong. */
  List<Diagnostic> close() {
    for (SourcePlugin plugin : byFolder.values()) {
      plugin.close();
    }
    return jars == null ? List.of() : jars.close();
  }
}
