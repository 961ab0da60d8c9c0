package dev.frontis.install;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** A server on the loopback address, which stands in for a host, a mirror or a proxy. */
final class Host implements AutoCloseable {
  final List<String> requests = new CopyOnWriteArrayList<>();
  private final Map<String, HttpHandler> handlers = new ConcurrentHashMap<>();
  private final HttpServer server;

  Host() {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext(
        "/",
        exchange -> {
          requests.add(exchange.getRequestURI().toString());
          try (exchange) {
            handlers.getOrDefault(exchange.getRequestURI().getPath(), status(404)).handle(exchange);
          }
        });
    server.start();
  }

  String url() {
    return "http://localhost:" + server.getAddress().getPort();
  }

  void put(String path, byte[] body) {
    on(path, exchange -> send(exchange, body));
  }

  void on(String path, HttpHandler handler) {
    handlers.put(path, handler);
  }

  /** Answers once with {@code first}, and from then on as before. */
  void once(String path, HttpHandler first) {
    HttpHandler later = handlers.get(path);
    on(
        path,
        exchange -> {
          on(path, later);
          first.handle(exchange);
        });
  }

  static void send(HttpExchange exchange, byte[] body) throws IOException {
    exchange.sendResponseHeaders(200, body.length);
    exchange.getResponseBody().write(body);
  }

  static HttpHandler status(int status, String... headerAndValue) {
    return exchange -> {
      if (headerAndValue.length > 0) {
        exchange.getResponseHeaders().add(headerAndValue[0], headerAndValue[1]);
      }
      exchange.sendResponseHeaders(status, -1);
    };
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
