package dev.frontis.api;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Replaces files all or not at all: each is written beside its target, and then all are renamed.
 */
final class Replacements {
  /** A finished file that waits for its rename, and what the target held, if it existed. */
  private record Staged(Path target, Path fresh, @Nullable ByteBuffer old) {}

  private Replacements() {}

  static void apply(Map<Path, Document> files) throws IOException {
    List<Staged> staged = new ArrayList<>();
    int done = 0;
    try {
      for (Map.Entry<Path, Document> file : files.entrySet()) {
        staged.add(stage(file.getKey(), ByteBuffer.wrap(file.getValue().bytes())));
      }
      for (; done < staged.size(); done++) {
        commit(staged.get(done));
      }
    } catch (IOException | RuntimeException e) {
      undo(staged, done, e);
      throw e;
    }
  }

  private static Staged stage(Path file, ByteBuffer bytes) throws IOException {
    boolean exists = Files.exists(file);
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    if (exists && !Files.isRegularFile(target)) {
      throw new FileSystemException(file.toString(), null, "this is not an ordinary file");
    }
    if (exists && !(Files.isWritable(target) && Files.isWritable(target.getParent()))) {
      throw new AccessDeniedException(file.toString());
    }
    ByteBuffer old = exists ? ByteBuffer.wrap(Files.readAllBytes(target)) : null;
    Path fresh = target.resolveSibling(".frontis-" + UUID.randomUUID() + ".tmp");
    Files.createFile(fresh);
    // The permissions come before the bytes, so that a private file is never readable.
    try (FileChannel out = FileChannel.open(fresh, StandardOpenOption.WRITE)) {
      if (exists) {
        copyAccess(target, fresh);
      }
      while (bytes.hasRemaining()) {
        out.write(bytes);
      }
      out.force(false);
    } catch (IOException e) {
      Files.deleteIfExists(fresh);
      throw e;
    }
    return new Staged(target, fresh, old);
  }

  private static void copyAccess(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view == null) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
    view.setPermissions(old.permissions());
    try {
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException notPermitted) {
      // Only root may give a file away; any editor that saves by renaming has the same limit.
    }
  }

  private static void commit(Staged file) throws IOException {
    Files.move(file.fresh(), file.target(), StandardCopyOption.ATOMIC_MOVE);
  }

  private static void undo(List<Staged> staged, int done, Exception failure) {
    for (int i = staged.size() - 1; i >= 0; i--) {
      Staged file = staged.get(i);
      ByteBuffer old = file.old();
      try {
        if (i < done && old != null) {
          commit(stage(file.target(), old));
        } else {
          Files.deleteIfExists(i < done ? file.target() : file.fresh());
        }
      } catch (IOException e) {
        failure.addSuppressed(e);
      }
    }
  }
}
