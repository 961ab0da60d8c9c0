package dev.frontis.engine.internal.write;

import dev.frontis.engine.internal.plan.OutputPaths;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps other builds, of any site and in any process, out of a destination. The lock file is in the
 * destination, the one place that they all share, and is there only while a build runs. The system
 * frees the lock of a process that is killed.
 */
final class DestinationLock {
  private static final long POLL_MILLIS = 15;

  private final Path folder;
  private final FileChannel channel;
  private final List<Path> made;
  private final @Nullable FileTime modified;

  private DestinationLock(
      Path folder, FileChannel channel, List<Path> made, @Nullable FileTime modified) {
    this.folder = folder;
    this.channel = channel;
    this.made = made;
    this.modified = modified;
  }

  /** Makes {@code folder} if need be, and waits until it is free. */
  static DestinationLock acquire(Path folder) throws IOException {
    Path file = folder.resolve(OutputPaths.LOCK);
    List<Path> made = new ArrayList<>();
    while (true) {
      FileChannel channel;
      FileTime modified;
      try {
        makeFolders(folder, made);
        modified = Files.getLastModifiedTime(folder);
        channel =
            FileChannel.open(
                file,
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE,
                LinkOption.NOFOLLOW_LINKS);
      } catch (NoSuchFileException e) {
        if (Files.exists(folder) || !made.isEmpty()) {
          throw e;
        }
        continue; // A failed build has just taken away the folder that it made.
      }
      boolean held = false;
      try {
        boolean waited = await(channel);
        BasicFileAttributes named = Disk.stat(file);
        // A holder marks its file after deleting it, which tells those who had it open to retry.
        held = named != null && named.size() == channel.size();
        if (held) {
          channel.truncate(0);
          return new DestinationLock(folder, channel, made, waited ? null : modified);
        }
      } finally {
        if (!held) {
          channel.close();
        }
      }
    }
  }

  /** With {@code untouched}, also undoes what locking did to the folder. */
  void release(boolean untouched) throws IOException {
    try (channel) {
      Files.deleteIfExists(folder.resolve(OutputPaths.LOCK));
      if (untouched) {
        if (modified != null) {
          restoreTime(modified);
        }
        int next = made.size() - 1;
        while (next >= 0 && Disk.tryDelete(made.get(next))) {
          next--;
        }
      }
      channel.write(ByteBuffer.allocate(1));
    }
  }

  private void restoreTime(FileTime time) {
    try {
      Files.setLastModifiedTime(folder, time);
    } catch (IOException ignored) {
      // Only a folder's owner may set its time, and nothing depends on it.
    }
  }

  private static void makeFolders(Path folder, List<Path> made) throws IOException {
    if (Files.isDirectory(folder)) {
      return;
    }
    Path parent = folder.getParent();
    if (parent != null) {
      makeFolders(parent, made);
    }
    if (Disk.tryMakeFolder(folder)) {
      made.add(folder);
    } else {
      Files.createDirectories(folder);
    }
  }

  // Polls on one open channel: closing it would drop the lock that another thread here holds.
  private static boolean await(FileChannel channel) throws IOException {
    boolean waited = false;
    while (!tryLock(channel)) {
      waited = true;
      try {
        Thread.sleep(POLL_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("interrupted while waiting for another build");
      }
    }
    return waited;
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }
}
