package dev.frontis.engine.internal.write;

import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.model.Output;
import dev.frontis.engine.internal.plan.OutputPaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * The folders that a build's outputs need, each looked at once. One that the destination lacks is
 * made in staging, and so is everything below it, with no further look at the destination.
 */
final class Folders {
  /** Something other than the file or folder needed is at {@code path}. */
  record Obstacle(String path, Output wanted) {}

  /** {@code place} is in staging if {@code staged}, and otherwise in the destination. */
  record Folder(Path place, boolean staged) {}

  private static final class Slot {
    final Output first;
    @Nullable Folder folder;

    Slot(Output first) {
      this.first = first;
    }
  }

  private final Path destination;
  private final Staging staging;
  private final Folder top;
  private final boolean onlyDotFiles;
  private final boolean ignoresCase;
  private final Map<String, Slot> slots = new ConcurrentHashMap<>();
  private final Queue<Obstacle> obstacles = new ConcurrentLinkedQueue<>();

  Folders(Path destination, Staging staging) throws IOException {
    this.destination = destination;
    this.staging = staging;
    this.top = new Folder(destination, false);
    List<String> names = Disk.names(destination);
    boolean dots = true;
    for (String name : names) {
      dots &= name.startsWith(".");
    }
    this.onlyDotFiles = dots;
    // The lock is there while a build runs, so asking for it in capitals tells.
    String capitals = OutputPaths.LOCK.toUpperCase(Locale.ROOT);
    this.ignoresCase = !names.contains(capitals) && Files.exists(destination.resolve(capitals));
  }

  /** Returns whether the destination takes names that differ only in case for one. */
  boolean ignoresCase() {
    return ignoresCase;
  }

  /** Returns the form of a path in which the destination compares it with others. */
  String key(String path) {
    return ignoresCase ? OutputPaths.fold(path) : path;
  }

  /** Returns the folder at {@code path}, which {@code output} is in or below. */
  Folder get(String path, Output output) throws IOException {
    if (path.isEmpty()) {
      return top;
    }
    Slot slot = slots.get(key(path));
    if (slot == null) {
      Slot fresh = new Slot(output);
      Slot raced = slots.putIfAbsent(key(path), fresh);
      slot = raced == null ? fresh : raced;
    }
    synchronized (slot) {
      if (slot.folder == null) {
        slot.folder = find(path, output);
      }
      return slot.folder;
    }
  }

  /** Returns an output that needs {@code path} as a folder, or null. */
  @Nullable Output neededBy(String path) {
    Slot slot = slots.get(key(path));
    return slot == null ? null : slot.first;
  }

  /** Returns what the destination has at {@code path}, whose parent is a real folder there. */
  @Nullable BasicFileAttributes existing(String path) throws IOException {
    return onlyDotFiles && path.charAt(0) != '.' ? null : Disk.stat(destination.resolve(path));
  }

  void noteObstacle(String path, Output wanted) {
    obstacles.add(new Obstacle(path, wanted));
  }

  Iterable<Obstacle> obstacles() {
    return obstacles;
  }

  private Folder find(String path, Output output) throws IOException {
    Folder parent = get(Names.folder(path), output);
    Path place = parent.place().resolve(Names.file(path));
    if (!parent.staged()) {
      BasicFileAttributes existing = existing(path);
      if (Disk.isFolder(existing)) {
        return new Folder(place, false);
      }
      if (existing != null) {
        noteObstacle(path, output);
      }
      place = staging.reserve(path);
    }
    // A file here is another output, which the commit reports; a folder differs only in case.
    if (!Disk.tryMakeFolder(place) && !Files.isDirectory(place)) {
      if (Files.exists(place)) {
        place = staging.reserve(path);
      }
      Disk.makeFolder(place);
    }
    return new Folder(place, true);
  }
}
