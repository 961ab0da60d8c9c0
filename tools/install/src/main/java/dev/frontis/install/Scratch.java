package dev.frontis.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder in the store, from which finished things move to their places in one step. */
record Scratch(Path folder) implements AutoCloseable {
  static Scratch in(Path store) throws IOException {
    return new Scratch(Files.createTempDirectory(Files.createDirectories(store), "partial-"));
  }

  Path resolve(String name) {
    return folder.resolve(name);
  }

  /** A place is named by its checksum, so what another install has put there first is the same. */
  static void publish(Path finished, Path place) throws IOException {
    Files.createDirectories(place.resolveSibling(""));
    try {
      Files.move(finished, place, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      if (!Files.exists(place)) {
        throw e;
      }
    }
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
