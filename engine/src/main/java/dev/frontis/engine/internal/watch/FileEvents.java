package dev.frontis.engine.internal.watch;

import io.methvin.watcher.DirectoryChangeEvent;
import io.methvin.watcher.DirectoryChangeListener;
import io.methvin.watcher.DirectoryWatcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
            .fileTreeVisitor(
                (top, onFolder, onFile) ->
                    scope.walk(
                        top, (path, it) -> (it.isDirectory() ? onFolder : onFile).call(path)))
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
