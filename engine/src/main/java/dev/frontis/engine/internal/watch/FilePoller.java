package dev.frontis.engine.internal.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Finds changes by looking at every file again and again, for mounts that send no events. */
final class FilePoller implements Events {
  private static final long SHORTEST_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(250);
  // A large site or a slow mount is looked at for a fifth of the time at most.
  private static final int PAUSE_FACTOR = 4;
  // Some mounts keep times to two seconds, so a second save within them may change only the bytes.
  private static final long RECENT_MILLIS = 3000;
  private static final long LARGEST_READ = 1 << 20;

  /** How a file looked: its attributes, and the hash of its bytes if its time is recent. */
  private record Stamp(List<?> attributes, @Nullable Integer hash) {}

  private final Scope scope;
  private final Batches batches;
  private final Thread thread = new Thread(this::run, "frontis-poll");
  private Map<Path, Stamp> known = Map.of();
  private volatile boolean closed;

  FilePoller(Scope scope, Batches batches) {
    this.scope = scope;
    this.batches = batches;
    known = look();
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public Scope scope() {
    return scope;
  }

  @Override
  public boolean isStale() {
    return false;
  }

  @Override
  public void close() {
    closed = true;
    thread.interrupt();
  }

  private void run() {
    try {
      long spent = 0;
      while (!closed) {
        TimeUnit.NANOSECONDS.sleep(Math.max(SHORTEST_PAUSE_NANOS, spent * PAUSE_FACTOR));
        long start = System.nanoTime();
        compare(look());
        spent = System.nanoTime() - start;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void compare(Map<Path, Stamp> found) {
    known.keySet().stream().filter(file -> !found.containsKey(file)).forEach(batches::add);
    found.forEach(
        (file, now) -> {
          Stamp before = known.get(file);
          if (before == null
              || !before.attributes.equals(now.attributes)
              || (before.hash != null
                  && !before.hash.equals(now.hash != null ? now.hash : hash(file)))) {
            batches.add(file);
          }
        });
    known = found;
  }

  private Map<Path, Stamp> look() {
    Map<Path, Stamp> found = new HashMap<>();
    Scope.Visitor visitor =
        (path, attributes) -> {
          if (!attributes.isDirectory() && scope.needs(path)) {
            found.put(path, stamp(path, attributes));
          }
        };
    for (Path root : scope.roots()) {
      try {
        scope.walk(root, visitor);
      } catch (IOException e) {
        // What could not be listed counts as deleted, and as new when it is back.
      }
    }
    return found;
  }

  private static Stamp stamp(Path file, BasicFileAttributes now) {
    long age = System.currentTimeMillis() - now.lastModifiedTime().toMillis();
    boolean read =
        Math.abs(age) < RECENT_MILLIS && now.isRegularFile() && now.size() <= LARGEST_READ;
    // The file's key is left out, since some network mounts invent a new one from time to time.
    return new Stamp(List.of(now.size(), now.lastModifiedTime()), read ? hash(file) : null);
  }

  private static @Nullable Integer hash(Path file) {
    try {
      return Arrays.hashCode(Files.readAllBytes(file));
    } catch (IOException e) {
      return null;
    }
  }
}
