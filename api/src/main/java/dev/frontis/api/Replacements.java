package dev.frontis.api;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Replaces files all or not at all: each is written beside its target, and then all are renamed. If
 * the program is told to end meanwhile, as by Ctrl-C, that waits until one or the other holds.
 */
final class Replacements {
  private static final String PREFIX = ".frontis-";

  /** A finished file that waits for its rename, and what the target held, if it existed. */
  private record Staged(Path target, Path fresh, @Nullable ByteBuffer old) {}

  private volatile boolean ending;

  private Replacements() {}

  static void apply(Map<Path, Document> files) throws IOException {
    Replacements run = new Replacements();
    Thread hook = new Thread(run::end, "frontis-replacements");
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException alreadyEnding) {
      // The caller may be a shutdown hook itself, for which the program waits.
    }
    try {
      run.replace(files);
    } finally {
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException alreadyEnding) {
        // The hook has nothing left to wait for.
      }
    }
  }

  private void end() {
    ending = true;
    synchronized (this) {
      // Having the lock shows that the work is over.
    }
  }

  private synchronized void replace(Map<Path, Document> files) throws IOException {
    List<Staged> staged = new ArrayList<>();
    int done = 0;
    try {
      for (Map.Entry<Path, Document> file : files.entrySet()) {
        if (ending) {
          throw new InterruptedIOException("interrupted, so no file was changed");
        }
        staged.add(stage(file.getKey(), ByteBuffer.wrap(file.getValue().bytes())));
      }
      for (; done < staged.size(); done++) {
        commit(staged.get(done));
      }
    } catch (IOException | RuntimeException | Error e) {
      undo(staged, done, e);
      throw e;
    }
    // A caller that writes a folder's files one by one must not pay for listing it each time.
    if (staged.size() > 1) {
      staged.stream()
          .map(file -> file.target().getParent())
          .distinct()
          .forEach(Replacements::sweep);
    }
  }

  /** Deletes what a run that was killed outright has left. Each name holds its process's id. */
  private static void sweep(Path folder) {
    Pattern left = Pattern.compile(Pattern.quote(PREFIX) + "(\\d{1,18})-[0-9a-f-]{36}\\.tmp");
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        Matcher name = left.matcher(file.getFileName().toString());
        if (name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
          Files.deleteIfExists(file);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // The edit itself is done, and a build passes over such files.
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
    Path fresh =
        target.resolveSibling(
            PREFIX + ProcessHandle.current().pid() + "-" + UUID.randomUUID() + ".tmp");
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

  private static void undo(List<Staged> staged, int done, Throwable failure) {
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
