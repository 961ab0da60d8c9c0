package dev.frontis.engine.internal.write;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.plan.OutputPaths;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Decides what a build may delete: files in the record that still hold what was written. */
final class Removal {
  private final Destination destination;
  private final Path top;
  private final Folders folders;

  /** The paths to delete, by the form in which the destination compares them. */
  private final Map<String, String> files = new HashMap<>();

  private final Set<String> emptied = new HashSet<>();
  private final List<Path> obstacles = new ArrayList<>();
  private final Map<String, Boolean> realFolders = new HashMap<>();

  Removal(
      Destination destination,
      Folders folders,
      List<Stamp> recorded,
      Set<String> current,
      List<Diagnostic> warnings)
      throws IOException {
    this.destination = destination;
    this.folders = folders;
    this.top = destination.folder();
    Map<String, List<Stamp>> gone = new TreeMap<>();
    for (Stamp stamp : recorded) {
      String path = stamp.path();
      if (!current.contains(path) && !destination.keeps(path) && OutputPaths.fault(path) == null) {
        gone.computeIfAbsent(path, p -> new ArrayList<>()).add(stamp);
      }
    }
    if (gone.isEmpty()) {
      return;
    }
    Map<String, String> folded = new HashMap<>();
    for (String path : current) {
      folded.put(OutputPaths.fold(path), path);
    }
    for (Map.Entry<String, List<Stamp>> entry : gone.entrySet()) {
      String twin = folded.get(OutputPaths.fold(entry.getKey()));
      if (twin == null || !isSameEntry(entry.getKey(), twin)) {
        consider(entry.getKey(), entry.getValue(), warnings);
      }
    }
  }

  /** Returns whether all that is at {@code path} may go, and if so arranges that it does. */
  boolean clears(String path) throws IOException {
    if (!isRemovable(path)) {
      return false;
    }
    obstacles.add(top.resolve(path));
    return true;
  }

  /** Deletes the files, and returns how many. */
  int deleteFiles() throws IOException {
    for (String path : files.values()) {
      Files.deleteIfExists(top.resolve(path));
    }
    for (Path obstacle : obstacles) {
      Disk.deleteTree(obstacle);
    }
    return files.size();
  }

  /** Deletes the folders that this left empty. It comes last: new files may have entered them. */
  void deleteEmptyFolders() throws IOException {
    for (String start : emptied) {
      for (String path = start; !path.isEmpty(); path = Names.folder(path)) {
        Path folder = top.resolve(path);
        boolean stays =
            destination.keeps(path + "/")
                || (Files.exists(folder) && !(Files.isDirectory(folder) && Disk.tryDelete(folder)));
        if (stays) {
          break;
        }
      }
    }
  }

  private void consider(String path, List<Stamp> versions, List<Diagnostic> warnings)
      throws IOException {
    String parent = Names.folder(path);
    String deepest = parent;
    while (!isRealFolder(deepest)) {
      deepest = Names.folder(deepest);
    }
    emptied.add(deepest);
    BasicFileAttributes existing = deepest.equals(parent) ? Disk.stat(top.resolve(path)) : null;
    if (existing == null || !existing.isRegularFile()) {
      return;
    }
    Stamp actual = Stamp.of(path, top.resolve(path));
    for (Stamp version : versions) {
      if (version.sameContent(actual)) {
        files.put(folders.key(path), path);
        return;
      }
    }
    warnings.add(
        Diagnostic.warning("not deleted, because it has changed since Frontis wrote it")
            .in(destination.shown(path))
            .withHint("delete it yourself if it is not wanted"));
  }

  /** Where case is ignored, the old name of a renamed page is the new page. */
  private boolean isSameEntry(String one, String other) throws IOException {
    Path first = top.resolve(one);
    Path second = top.resolve(other);
    return Files.exists(first)
        && Files.exists(second)
        && first.toRealPath().equals(second.toRealPath());
  }

  private boolean isRealFolder(String path) throws IOException {
    Boolean known = path.isEmpty() ? Boolean.TRUE : realFolders.get(path);
    if (known == null) {
      known = isRealFolder(Names.folder(path)) && Disk.isFolder(Disk.stat(top.resolve(path)));
      realFolders.put(path, known);
    }
    return known;
  }

  private boolean isRemovable(String path) throws IOException {
    if (!isRealFolder(path)) {
      return files.containsKey(folders.key(path));
    }
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(top.resolve(path))) {
      for (Path entry : entries) {
        if (!isRemovable(path + "/" + entry.getFileName())) {
          return false;
        }
      }
    }
    return !destination.keeps(path + "/");
  }
}
