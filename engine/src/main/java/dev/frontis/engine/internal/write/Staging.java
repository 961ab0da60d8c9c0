package dev.frontis.engine.internal.write;

import dev.frontis.engine.internal.plan.OutputPaths;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds new files and folders until each enters the destination, whole, by one rename. */
final class Staging {
  private record Move(Path staged, String path) {}

  private final Path destination;
  private final Path inside;
  private final @Nullable Path outside;
  private final List<Move> moves = new ArrayList<>();
  private @Nullable Path folder;

  /** {@code outside} is where to stage if it is on the destination's file system. */
  Staging(Path destination, @Nullable Path outside) {
    this.destination = destination;
    this.inside = destination.resolve(OutputPaths.STAGING);
    this.outside = outside;
  }

  /** Returns an unused name for the file or folder that is to become {@code path}. */
  synchronized Path reserve(String path) throws IOException {
    if (folder == null) {
      // Made in the destination, it inherits the group and access lists that apply there. If it
      // can be renamed out, then its entries can be renamed in.
      Disk.makeFolder(inside);
      boolean moved = outside != null && Disk.tryRename(inside, outside);
      folder = moved && outside != null ? outside : inside;
    }
    Path staged = folder.resolve(Integer.toString(moves.size()));
    moves.add(new Move(staged, path));
    return staged;
  }

  synchronized void publish() throws IOException {
    for (Move move : moves) {
      Disk.rename(move.staged(), destination.resolve(move.path()));
    }
  }

  /** Deletes whatever is staged, by this build or by one that was killed. */
  void discard() throws IOException {
    Disk.deleteTree(inside);
    if (outside != null) {
      Disk.deleteTree(outside);
    }
  }
}
