package dev.frontis.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.engine.internal.lock.Installed;
import dev.frontis.engine.internal.lock.Lock;
import dev.frontis.engine.internal.lock.LockFormat;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import java.util.function.UnaryOperator;

/** Changes a site's lock in one step, so that runs at the same time lose none of their changes. */
final class LockWriter {
  private LockWriter() {}

  /**
   * Returns whether the file changed. It is synchronized since a process cannot wait for a file
   * lock that one of its own threads holds.
   */
  static synchronized boolean change(Installed installed, UnaryOperator<Lock> change)
      throws IOException {
    Path mutex = Files.createDirectories(installed.store()).resolve("writing");
    try (FileChannel channel =
        FileChannel.open(mutex, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      channel.lock();
      Lock before = Lock.read(installed.file());
      Lock after = change.apply(before);
      if (after.equals(before)) {
        return false;
      }
      Path file = Files.exists(installed.file()) ? installed.file().toRealPath() : installed.file();
      Path draft = file.resolveSibling("." + Lock.FILE + "-" + UUID.randomUUID());
      draft.toFile().deleteOnExit(); // Ctrl-C passes over the "finally" below.
      try {
        Files.writeString(draft, LockFormat.write(after), UTF_8);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
      return true;
    }
  }
}
