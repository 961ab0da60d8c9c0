package dev.frontis.engine.internal.extensions;

import dev.frontis.api.site.Declaration;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.files.DiskFolder;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The plugins, and files that they asked for since the site was last loaded, with how each looked
 * then. A preview gets no events for those outside the site, so it looks at them again.
 * Thread-safe.
 */
public final class WatchedFiles {
  private final boolean on;
  private final Map<Path, String> stamps = new ConcurrentHashMap<>();
  private volatile @Nullable BooleanSupplier outdated;

  /** A single build, which watches nothing, passes false. */
  public WatchedFiles(boolean on) {
    this.on = on;
  }

  /** Returns the folders that plugins say they read, relative to the source. */
  public static List<String> declaredFolders(Extensions extensions) {
    List<String> folders = new ArrayList<>();
    for (Declaration plugin : extensions.all(Declaration.class)) {
      folders.addAll(
          extensions.require(plugin, d -> d, c -> List.copyOf(plugin.watchedFolders(c))));
    }
    return folders;
  }

  /** Returns the real paths of those declared folders that are in the project, up to any "*". */
  public static List<Path> inProject(List<String> folders, Extensions extensions) {
    Path source = extensions.services().settings().places().source();
    List<Path> paths = new ArrayList<>();
    for (String folder : folders) {
      try {
        paths.add(DiskFolder.real(source.resolve(folder.replaceFirst("[^/]*\\*.*", ""))));
      } catch (InvalidPathException e) {
        // No folder can have this name, so there is nothing to watch.
      }
    }
    paths.removeIf(path -> !path.startsWith(extensions.files().project()));
    return paths;
  }

  public void note(Path source, String path) {
    try {
      if (on) {
        stamps.computeIfAbsent(
            source.resolve(Names.normalize(path)).normalize(), WatchedFiles::stamp);
      }
    } catch (InvalidPathException e) {
      // No file can have this name, so there is nothing to watch.
    }
  }

  /** Sets how to tell that any file has changed since the load that is starting. */
  public void outdatedWhen(BooleanSupplier changed) {
    outdated = changed;
  }

  boolean isOutdated() {
    BooleanSupplier changed = outdated;
    return changed != null && changed.getAsBoolean();
  }

  public void clear() {
    stamps.clear();
  }

  /** Returns whether one of the chosen files has changed, come or gone since it was asked for. */
  public boolean anyChanged(Predicate<Path> chosen) {
    return stamps.entrySet().stream()
        .anyMatch(it -> chosen.test(it.getKey()) && !stamp(it.getKey()).equals(it.getValue()));
  }

  private static String stamp(Path file) {
    return file.toFile().length() + " " + file.toFile().lastModified();
  }
}
