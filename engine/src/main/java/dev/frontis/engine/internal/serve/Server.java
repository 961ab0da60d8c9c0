package dev.frontis.engine.internal.serve;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.engine.internal.model.Options;
import dev.frontis.engine.internal.model.Progress;
import dev.frontis.engine.internal.pipeline.KnownSite;
import dev.frontis.engine.internal.pipeline.Outcome;
import dev.frontis.engine.internal.watch.Watcher;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** A running preview: the socket, its threads and the watcher. Thread-safe. */
public final class Server implements AutoCloseable {
  private final Connections http;
  private final String origin;
  private final Watcher watcher;
  private final LiveSite site;
  private final Hosts hosts;
  private final AtomicBoolean closed = new AtomicBoolean();

  private Server(Options options, InetSocketAddress address, Consumer<Outcome> listener) {
    http = bind(address);
    boolean anyAddress = address.getAddress().isAnyLocalAddress();
    String host = anyAddress ? "localhost" : address.getHostString().replaceFirst("%.*", "");
    origin = "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + http.port();
    // Absolute links stay within the preview, as in Jekyll outside production. Other machines know
    // this one by names that it does not, so their links get no host.
    String url = anyAddress ? "" : origin;
    watcher =
        new Watcher(
            options, Progress.NONE, options.environment().equals("production") ? null : url);
    site = new LiveSite(watcher, listener);
    hosts = new Hosts(host, address.getAddress().isLoopbackAddress());
  }

  /** Returns once the site has been read. Throws {@link DiagnosticException} if it cannot start. */
  public static Server start(
      Options options, InetSocketAddress address, Consumer<Outcome> listener) {
    KnownSite.of(options); // A mistyped folder is refused before the port is taken.
    Server server = new Server(options, address, listener);
    server.watcher.start(server.site);
    server.http.start(new Requests(server.hosts, server.site));
    try {
      server.watcher.catchUp();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return server;
  }

  public URI uri() {
    return URI.create(origin + site.latest().basePath() + "/");
  }

  @Override
  public void close() {
    if (!closed.getAndSet(true)) {
      http.close();
      watcher.close();
    }
  }

  private static Connections bind(InetSocketAddress address) {
    String host = address.getHostString();
    String hint = "name an address of this machine as the host, such as localhost";
    if (address.isUnresolved()) {
      throw new DiagnosticException(
          Diagnostic.error("there is no host \"" + host + "\"").withHint(hint));
    }
    try {
      return new Connections(address);
    } catch (IOException e) {
      String reason = String.valueOf(e.getMessage());
      int port = address.getPort();
      Diagnostic problem =
          reason.contains("in use")
              ? Diagnostic.error("port " + port + " is in use on " + host)
                  .withHint("stop what uses it, or choose another port; 0 takes any that is free")
              : Diagnostic.error("cannot listen on " + host + ", port " + port + ": " + reason)
                  .withHint(hint + ", and a port from 1024 up");
      throw new DiagnosticException(problem, e);
    }
  }
}
