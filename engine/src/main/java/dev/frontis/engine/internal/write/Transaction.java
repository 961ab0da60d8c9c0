package dev.frontis.engine.internal.write;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.model.Output;
import dev.frontis.engine.internal.plan.OutputPaths;
import dev.frontis.engine.internal.write.Folders.Folder;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * One build's writing. Any number of threads {@link #put} outputs; when they have all finished, one
 * commits. Until then the destination's files are as they were, and closing leaves them so.
 */
public final class Transaction implements AutoCloseable {
  private final Destination destination;
  private final List<Diagnostic> warnings = new ArrayList<>();
  private final @Nullable OutputRecord record;
  private final DestinationLock lock;
  private final Staging staging;
  private final Folders folders;
  private final Map<String, Output> outputs = new ConcurrentHashMap<>();
  private final Map<String, Stamp> stamps = new ConcurrentHashMap<>();
  private final Map<String, TreeSet<String>> twins = new ConcurrentHashMap<>();
  private final Queue<String> written = new ConcurrentLinkedQueue<>();
  private final AtomicReference<@Nullable IOException> diskFailure = new AtomicReference<>();
  private volatile boolean open = true;
  private boolean touched;
  private boolean released;

  Transaction(Destination destination) throws IOException {
    this.destination = destination;
    this.record = openRecord(destination, warnings);
    this.staging =
        new Staging(destination.folder(), record == null ? null : record.file(".staging"));
    this.lock = DestinationLock.acquire(destination.folder());
    try {
      staging.discard();
      this.folders = new Folders(destination.folder(), staging);
    } catch (IOException e) {
      lock.release(true);
      throw e;
    }
  }

  /**
   * Renders or copies {@code output} on this thread, and stages it unless the destination has those
   * bytes already.
   *
   * @throws DiagnosticException if it cannot be rendered or written; other outputs may still be
   *     put, to find their problems, but the transaction can no longer commit
   */
  public void put(Output output) {
    requireOpen();
    Output earlier = outputs.putIfAbsent(output.path(), output);
    if (earlier != null) {
      throw new DiagnosticException(
          Diagnostic.error("\"" + output.path() + "\" is also written by " + earlier.source())
              .in(output.source())
              .withHint("give one of them another permalink"));
    }
    OutputPaths.require(output);
    try {
      if (folders.ignoresCase()) {
        stageAmongTwins(output);
      } else {
        stamps.put(output.path(), stage(output, false));
      }
    } catch (IOException e) {
      if (output instanceof Output.Copied copied && !Files.isReadable(copied.file())) {
        throw new DiagnosticException(
            Diagnostic.error("cannot read this file")
                .in(output.source())
                .withHint("check that it is still there, and its permissions"),
            e);
      }
      // On a full disk every later output fails too, and one message says it all.
      diskFailure.compareAndSet(null, e);
      throw destination.failure(Objects.requireNonNull(diskFailure.get()));
    }
  }

  /**
   * Makes the destination hold the outputs, and none that an earlier build wrote and this did not.
   *
   * @throws DiagnosticException if something that may not be deleted is in the way
   */
  public Changes commit() {
    return finish(false);
  }

  /** Frees the destination, abandoning whatever was not committed. */
  @Override
  public void close() {
    open = false;
    if (released) {
      return;
    }
    released = true;
    try {
      try {
        staging.discard();
      } finally {
        lock.release(!touched);
      }
    } catch (IOException e) {
      throw destination.failure(e);
    }
  }

  Changes finish(boolean cleaning) {
    requireOpen();
    open = false;
    if (stamps.size() != outputs.size()) {
      throw new IllegalStateException("an output failed, or is still being put");
    }
    try {
      List<Stamp> before = record == null ? List.of() : record.read(warnings);
      Removal removal = new Removal(destination, folders, before, outputs.keySet(), warnings);
      new Conflicts(destination, folders).refuse(outputs.values(), removal, before);
      List<Stamp> superseded = new ArrayList<>();
      for (Stamp old : before) {
        Stamp now = stamps.get(old.path());
        if (now == null || !now.sameContent(old)) {
          superseded.add(old);
        }
      }
      boolean same = superseded.isEmpty() && before.size() == stamps.size() && warnings.isEmpty();
      String lines = same ? "" : OutputRecord.lines(stamps.values());
      if (record != null && !same) {
        // Both versions are on record while the files change, so a kill at any point loses none.
        record.write(lines + OutputRecord.lines(superseded));
      }
      touched = !written.isEmpty() || !superseded.isEmpty() || (before.isEmpty() && !cleaning);
      int removed = removal.deleteFiles();
      staging.publish();
      removal.deleteEmptyFolders();
      if (folders.ignoresCase()) {
        for (String path : Respelling.apply(destination.folder(), outputs.keySet())) {
          touched = true;
          if (outputs.containsKey(path) && !written.contains(path)) {
            written.add(path);
          }
        }
      }
      if (record != null && cleaning) {
        record.delete();
      } else if (record != null && !superseded.isEmpty()) {
        record.write(lines);
      }
      List<String> paths = List.copyOf(written);
      return new Changes(paths, stamps.size() - paths.size(), removed, List.copyOf(warnings));
    } catch (IOException e) {
      throw destination.failure(e);
    }
  }

  /**
   * Where case is ignored, outputs that differ only in case are one file. The last in the order of
   * their paths is written, whichever thread comes first, and the record has its stamp for each.
   */
  private void stageAmongTwins(Output output) throws IOException {
    TreeSet<String> paths = twins.computeIfAbsent(folders.key(output.path()), k -> new TreeSet<>());
    synchronized (paths) {
      Stamp winner;
      if (paths.isEmpty() || output.path().compareTo(paths.last()) > 0) {
        winner = stage(output, !paths.isEmpty());
      } else {
        if (output instanceof Output.Rendered page) {
          Objects.requireNonNull(page.content().get()); // Its errors count all the same.
        }
        winner = Objects.requireNonNull(stamps.get(paths.last()));
      }
      paths.add(output.path());
      for (String path : paths) {
        stamps.put(path, new Stamp(path, winner.size(), winner.crc()));
      }
    }
  }

  /**
   * With {@code always}, stages even what the destination holds, to follow a twin staged before.
   */
  private Stamp stage(Output output, boolean always) throws IOException {
    String path = output.path();
    byte[] bytes = output instanceof Output.Rendered page ? page.content().get() : null;
    Folder folder = folders.get(Names.folder(path), output);
    Path file = folder.place().resolve(Names.file(path));
    if (!folder.staged()) {
      BasicFileAttributes existing = folders.existing(path);
      if (existing != null && !existing.isRegularFile()) {
        folders.noteObstacle(path, output);
      } else if (existing != null) {
        Stamp held = always ? null : held(file, existing.size(), output, bytes);
        if (held != null) {
          return held;
        }
        if (destination.isInsideSource() && path.endsWith(".html") && hasFrontMatter(file)) {
          // With a slip such as "-d about", this is someone's page and not old output.
          folders.noteObstacle(path, output);
        }
      }
      file = staging.reserve(path);
    }
    written.add(path);
    try (OutputStream out = Disk.write(file)) {
      if (bytes == null) {
        return Stamp.copy(path, ((Output.Copied) output).file(), out);
      }
      out.write(bytes);
      return Stamp.of(path, bytes);
    } catch (IOException e) {
      Output inside = folders.neededBy(path);
      if (inside != null) {
        throw new DiagnosticException(OutputPaths.fileAndFolder(output, inside), e);
      }
      throw e;
    }
  }

  /** Returns the stamp of an output if {@code file} has its bytes already. */
  private static @Nullable Stamp held(Path file, long size, Output output, byte @Nullable [] bytes)
      throws IOException {
    if (bytes != null) {
      boolean same = size == bytes.length && Disk.startsWith(file, bytes);
      return same ? Stamp.of(output.path(), bytes) : null;
    }
    Path source = ((Output.Copied) output).file();
    return size == Files.size(source) ? Stamp.ifSame(output.path(), source, file) : null;
  }

  private static boolean hasFrontMatter(Path file) throws IOException {
    byte[] start = new byte[3];
    try (InputStream in = Disk.read(file)) {
      return in.readNBytes(start, 0, start.length) == start.length
          && List.of("---", "+++", ";;;").contains(new String(start, StandardCharsets.US_ASCII));
    }
  }

  private void requireOpen() {
    if (!open) {
      throw new IllegalStateException("the transaction has ended");
    }
  }

  private static @Nullable OutputRecord openRecord(
      Destination destination, List<Diagnostic> warnings) {
    try {
      Path folder = StateFolder.open(destination.site(), "output");
      if (!Files.isWritable(folder)) {
        throw new AccessDeniedException(folder.toString());
      }
      return new OutputRecord(folder, destination.key());
    } catch (IOException e) {
      warnings.add(
          Diagnostic.warning("no record of written files can be kept: " + Disk.reason(e))
              .withHint("pages that are gone stay in the destination until the site is writable"));
      return null;
    }
  }
}
