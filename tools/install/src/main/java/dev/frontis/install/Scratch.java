package dev.frontis.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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

  @Override
  public void close() throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
