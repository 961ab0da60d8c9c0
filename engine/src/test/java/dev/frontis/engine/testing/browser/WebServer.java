package dev.frontis.engine.testing.browser;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;

/** A plain web server for a built site, on the loopback address. */
public final class WebServer implements AutoCloseable {
  private final Path folder;
  private final String base;
  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private volatile Predicate<String> held = path -> false;
  private volatile CompletableFuture<Boolean> released = new CompletableFuture<>();

  /** Serves {@code folder} under {@code base}, which is empty or such as {@code /docs}. */
  public WebServer(Path folder, String base) throws IOException {
    this.folder = folder;
    this.base = base;
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::send);
    server.setExecutor(threads);
    server.start();
  }

  /** Returns the address of a path of the site, which starts with a slash. */
  public URI uri(String path) {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + base + path);
  }

  /** Returns the paths that were asked for, in a list that a test may clear. */
  public List<String> requests() {
    return requests;
  }

  /** Stands for a slow line: these paths get no answer until {@link #release}. */
  public void hold(Predicate<String> paths) {
    released = new CompletableFuture<>();
    held = paths;
  }

  public void release() {
    released.complete(true);
  }

  @Override
  public void close() {
    release();
    server.stop(0);
    threads.shutdown();
  }

  private void send(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getPath();
      requests.add(path);
      if (held.test(path)) {
        released.join();
      }
      String inSite = path.startsWith(base + "/") ? path.substring(base.length() + 1) : "..";
      Path file = folder.resolve(inSite + (path.endsWith("/") ? "index.html" : "")).normalize();
      if (!file.startsWith(folder) || !Files.isRegularFile(file)) {
        // A browser asks for this icon by itself, so its absence is no fault of the page.
        exchange.sendResponseHeaders(path.equals("/favicon.ico") ? 204 : 404, -1);
        return;
      }
      String type = URLConnection.guessContentTypeFromName(file.toString());
      exchange
          .getResponseHeaders()
          .set("Content-Type", type == null ? "application/octet-stream" : type);
      if (exchange.getRequestMethod().equals("HEAD")) {
        exchange.sendResponseHeaders(200, -1);
        return;
      }
      exchange.sendResponseHeaders(200, Files.size(file));
      Files.copy(file, exchange.getResponseBody());
    }
  }
}
