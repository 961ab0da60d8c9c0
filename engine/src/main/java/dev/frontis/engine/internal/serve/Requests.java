package dev.frontis.engine.internal.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.text.Bundled;
import java.io.IOException;
import java.io.OutputStream;

/** Refuses what the preview does not answer, and serves live reload's two addresses. */
record Requests(Hosts hosts, LiveSite site) {
  private static final String EVENTS = "/__frontis/events";
  // Writing is the only way to learn that a browser has gone.
  private static final long HEARTBEAT_MILLIS = 15_000;

  void answer(Reply reply) throws IOException, InterruptedException {
    String method = reply.request().method();
    String path = reply.request().path();
    if (!hosts.allow(reply.request().header("Host"))) {
      reply.text(403, "This host name is refused. Use localhost, or name it with --host.");
    } else if (!method.equals("GET") && !method.equals("HEAD")) {
      reply.header("Allow", "GET, HEAD").text(405, "A preview answers only GET and HEAD.");
    } else if (Decoration.SCRIPT.equals(path)) {
      reply.bytes(200, MediaTypes.of(path), Bundled.bytes(Requests.class, "reload.js"));
    } else if (EVENTS.equals(path) && method.equals("GET")) {
      sendVersions(reply);
    } else {
      new SiteHandler(site).answer(reply);
    }
  }

  private void sendVersions(Reply reply) throws IOException, InterruptedException {
    OutputStream out = reply.header("Content-Type", "text/event-stream").begin(200);
    out.write("retry: 500\n".getBytes(UTF_8));
    Version version = site.current().version();
    while (true) {
      out.write(("data: " + version.text() + "\n\n").getBytes(UTF_8));
      out.flush();
      version = site.awaitOther(version, HEARTBEAT_MILLIS);
    }
  }
}
