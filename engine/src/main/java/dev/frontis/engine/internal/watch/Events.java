package dev.frontis.engine.internal.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/** A running source of the changes to one scope's files. */
sealed interface Events extends AutoCloseable permits FileEvents, FilePoller {
  /** Kinds of mount on which a change that another machine makes, or the host, sends no event. */
  Set<String> SILENT_MOUNTS =
      Set.of(
          "nfs",
          "nfs4",
          "cifs",
          "smb3",
          "smbfs",
          "9p",
          "drvfs",
          "vboxsf",
          "fuse.sshfs",
          "fuse.vmhgfs-fuse");

  /** Starts to pass changes to {@code batches}. When this returns, no later change is missed. */
  static Events open(Scope scope, Batches batches, boolean poll) throws IOException {
    return poll || scope.roots().stream().anyMatch(Events::isSilent)
        ? new FilePoller(scope, batches)
        : new FileEvents(scope, batches);
  }

  private static boolean isSilent(Path folder) {
    try {
      return SILENT_MOUNTS.contains(Files.getFileStore(folder).type());
    } catch (IOException e) {
      return false; // Some containers list no mounts.
    }
  }

  Scope scope();

  /** Returns whether changes may be missed, so that a new source must take this one's place. */
  boolean isStale();

  @Override
  void close();
}
