package dev.frontis.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.engine.internal.lock.LockEntry;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Puts things into the user's cache, and tells whether they are still whole. The lock has only the
 * checksum of a packed gem, so that of each folder's files is kept in a file beside the folder.
 */
final class Store {
  private Store() {}

  static boolean isWhole(LockEntry entry, Path place) {
    return entry.isJar()
        ? hasChecksum(place, entry.get(LockEntry.SHA256))
        : isWhole(place) || hasChecksum(place, entry.get(LockEntry.CONTENT));
  }

  static boolean isWhole(Path folder) {
    try {
      return hasChecksum(folder, Files.readString(record(folder), UTF_8));
    } catch (IOException e) {
      return false;
    }
  }

  /** Moves a file or a folder from a {@link Scratch} to its place, over what is damaged there. */
  static void publish(Path finished, Path place) throws IOException {
    Files.createDirectories(place.resolveSibling(""));
    String sum = checksum(finished);
    if (Files.isDirectory(finished)) {
      Path draft = Files.writeString(record(finished), sum, UTF_8);
      Files.move(draft, record(place), StandardCopyOption.ATOMIC_MOVE);
    }
    try {
      // Looking first keeps this from taking away what another install puts there meanwhile.
      if (Files.exists(place, LinkOption.NOFOLLOW_LINKS)) {
        if (hasChecksum(place, sum)) {
          return;
        }
        Files.move(place, finished.resolveSibling("damaged"), StandardCopyOption.ATOMIC_MOVE);
      }
      Files.move(finished, place, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      // A place is named by its checksum, so what another install has put there is the same.
      if (!hasChecksum(place, sum)) {
        throw e;
      }
    }
  }

  private static Path record(Path folder) {
    return folder.resolveSibling(folder.getFileName() + ".sha256");
  }

  private static boolean hasChecksum(Path place, String sum) {
    try {
      return !sum.isEmpty() && checksum(place).equals(sum);
    } catch (IOException | UncheckedIOException e) {
      return false;
    }
  }

  private static String checksum(Path place) throws IOException {
    if (!Files.isDirectory(place)) {
      return Sha256.of(place);
    }
    SortedMap<String, String> sums = new TreeMap<>();
    try (Stream<Path> files = Files.walk(place)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        sums.put(place.relativize(file).toString().replace('\\', '/'), Sha256.of(file));
      }
    }
    return Sha256.ofAll(sums);
  }
}
