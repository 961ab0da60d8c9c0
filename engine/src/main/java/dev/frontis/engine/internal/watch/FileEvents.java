package dev.frontis.engine.internal.watch;

import io.methvin.watcher.DirectoryChangeEvent;
import io.methvin.watcher.DirectoryChangeListener;
import io.methvin.watcher.DirectoryWatcher;
import io.methvin.watcher.visitor.FileTreeVisitor;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.slf4j.helpers.NOPLogger;

/** Passes the system's events for the files of one scope to {@link Batches}. */
final class FileEvents implements Events {
  private final Scope scope;
  private final Batches batches;
  private final DirectoryWatcher watcher;
  private final List<String> roots;
  private volatile boolean closed;

  /** When this returns, no later change is missed. */
  FileEvents(Scope scope, Batches batches) throws IOException {
    this.scope = scope;
    this.batches = batches;
    this.roots = identify(scope);
    this.watcher =
        DirectoryWatcher.builder()
            .paths(scope.roots())
            .fileHashing(false)
            .fileTreeVisitor(this::walk)
            .logger(NOPLogger.NOP_LOGGER)
            .listener(new Listener())
            .build();
    CompletableFuture<Void> watching = watcher.watchAsync(this::run);
    if (watching.isCompletedExceptionally()) {
      close();
      throw new IOException(watching.handle((none, e) -> e.getMessage()).join());
    }
  }

  @Override
  public Scope scope() {
    return scope;
  }

  /** Returns whether a top folder was moved, deleted or replaced, of which no event need come. */
  @Override
  public boolean isStale() {
    return !identify(scope).equals(roots);
  }

  private static List<String> identify(Scope scope) {
    List<String> identities = new ArrayList<>();
    for (Path root : scope.roots()) {
      try {
        identities.add(
            root + " " + Files.readAttributes(root, BasicFileAttributes.class).fileKey());
      } catch (IOException e) {
        identities.add(root.toString());
      }
    }
    return identities;
  }

  @Override
  public void close() {
    closed = true;
    try {
      watcher.close();
    } catch (IOException e) {
      // Whatever it still reports only causes a load that was not needed.
    }
  }

  private void run(Runnable loop) {
    Runnable task =
        () -> {
          loop.run();
          // The loop also ends when the last folder is deleted.
          lose();
        };
    Thread thread = new Thread(task, "frontis-events");
    thread.setDaemon(true);
    thread.start();
  }

  private void lose() {
    if (!closed) {
      batches.lose();
    }
  }

  private void walk(Path top, FileTreeVisitor.Callback onFolder, FileTreeVisitor.Callback onFile)
      throws IOException {
    Files.walkFileTree(
        top,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes)
              throws IOException {
            if (!scope.needs(folder)) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            try {
              onFolder.call(folder);
              return FileVisitResult.CONTINUE;
            } catch (NoSuchFileException | NotDirectoryException | AccessDeniedException e) {
              return FileVisitResult.SKIP_SUBTREE;
            }
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            onFile.call(file);
            return FileVisitResult.CONTINUE;
          }

          // Gone already, or unreadable, which the build reports if it matters.
          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) {
            return FileVisitResult.CONTINUE;
          }
        });
  }

  private final class Listener implements DirectoryChangeListener {
    @Override
    public void onEvent(DirectoryChangeEvent event) {
      if (event.eventType() == DirectoryChangeEvent.EventType.OVERFLOW) {
        lose();
      } else if (scope.needs(event.path()) && !isFolderTouched(event)) {
        batches.add(event.path());
      }
    }

    @Override
    public void onException(Exception e) {
      lose();
    }

    // Windows reports a folder as modified along with each file in it.
    private boolean isFolderTouched(DirectoryChangeEvent event) {
      return event.eventType() == DirectoryChangeEvent.EventType.MODIFY
          && Files.isDirectory(event.path());
    }
  }
}
