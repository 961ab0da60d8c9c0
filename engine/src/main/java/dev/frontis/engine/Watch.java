package dev.frontis.engine;

import dev.frontis.engine.internal.watch.Watcher;

/** A site that {@link Frontis#watch} keeps building. It keeps the JVM running. Thread-safe. */
public final class Watch implements AutoCloseable {
  private final Watcher watcher;

  Watch(Watcher watcher) {
    this.watcher = watcher;
  }

  /** Lets a build in progress finish, and starts no other. A second call does nothing. */
  @Override
  public void close() {
    watcher.close();
  }
}
