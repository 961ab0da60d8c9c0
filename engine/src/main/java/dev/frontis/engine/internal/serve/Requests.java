package dev.frontis.engine.internal.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;

/** Refuses what the preview does not answer, and serves live reload's two addresses. */
record Requests(Hosts hosts, LiveSite site) implements HttpHandler {
  private static final String EVENTS = "/__frontis/events";
  // Writing is the only way to learn that a browser has gone.
  private static final long HEARTBEAT_MILLIS = 15_000;

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Reply reply = new Reply(exchange);
      reply.header("Cache-Control", "no-store").header("X-Content-Type-Options", "nosniff");
      // On a kept connection this server's body waits 40 ms for its headers to be acknowledged.
      reply.header("Connection", "close");
      List<String> host = exchange.getRequestHeaders().get("Host");
      String method = exchange.getRequestMethod();
      String path = exchange.getRequestURI().getRawPath();
      if (host == null || host.size() != 1 || !hosts.allow(host.get(0))) {
        reply.text(403, "This host name is refused. Use localhost, or name it with --host.");
      } else if (!method.equals("GET") && !method.equals("HEAD")) {
        reply.header("Allow", "GET, HEAD").text(405, "A preview answers only GET and HEAD.");
      } else if (Decoration.SCRIPT.equals(path)) {
        try (InputStream script = Requests.class.getResourceAsStream("reload.js")) {
          reply.bytes(200, MediaTypes.of(path), Objects.requireNonNull(script).readAllBytes());
        }
      } else if (EVENTS.equals(path) && method.equals("GET")) {
        sendVersions(reply);
      } else {
        new SiteHandler(site).answer(reply);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt(); // The server is stopping.
    }
  }

  private void sendVersions(Reply reply) throws IOException, InterruptedException {
    reply.header("Content-Type", "text/event-stream").exchange().sendResponseHeaders(200, 0);
    OutputStream out = reply.exchange().getResponseBody();
    out.write("retry: 500\n".getBytes(UTF_8));
    Version version = site.current().version();
    while (true) {
      out.write(("data: " + version.text() + "\n\n").getBytes(UTF_8));
      out.flush();
      version = site.awaitOther(version, HEARTBEAT_MILLIS);
    }
  }
}
