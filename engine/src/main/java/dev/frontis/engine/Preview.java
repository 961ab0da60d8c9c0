package dev.frontis.engine;

import dev.frontis.engine.internal.serve.Server;
import java.net.URI;

/** A site that {@link Frontis#serve} is serving. It keeps the JVM running. Thread-safe. */
public final class Preview implements AutoCloseable {
  private final Server server;

  Preview(Server server) {
    this.server = server;
  }

  /** Returns the address of the home page, with the port in use and the site's base path. */
  public URI uri() {
    return server.uri();
  }

  /** Frees the port, and stops the watching and the plugins. A second call does nothing. */
  @Override
  public void close() {
    server.close();
  }
}
