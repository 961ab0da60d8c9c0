package dev.frontis.engine.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.Map;
import java.util.TreeMap;

/** An answer from a server on loopback, to a request that no client library has tidied. */
public record Http(int status, Map<String, String> headers, String body) {
  public static Http get(URI server, String target, String... headers) throws IOException {
    return send(server, "GET", target, headers);
  }

  /** Each header is a whole line; one for Host is added unless the first is that. */
  public static Http send(URI server, String method, String target, String... headers)
      throws IOException {
    StringBuilder request = new StringBuilder(method + " " + target + " HTTP/1.1\r\n");
    if (headers.length == 0 || !headers[0].startsWith("Host:")) {
      request.append("Host: localhost:").append(server.getPort()).append("\r\n");
    }
    for (String header : headers) {
      request.append(header).append("\r\n");
    }
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.getPort())) {
      socket.setSoTimeout(60_000);
      socket.getOutputStream().write((request + "Connection: close\r\n\r\n").getBytes(UTF_8));
      String answer = new String(socket.getInputStream().readAllBytes(), UTF_8);
      String[] parts = answer.split("\r\n\r\n", 2);
      String[] lines = parts[0].split("\r\n", -1);
      Map<String, String> fields = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      for (int i = 1; i < lines.length; i++) {
        String[] field = lines[i].split(": ", 2);
        fields.put(field[0], field[1]);
      }
      return new Http(Integer.parseInt(lines[0].substring(9, 12)), fields, parts[1]);
    }
  }

  /** Returns the body less the preview's reload script. */
  public String page() {
    return body.replaceFirst("<script src=\"/__frontis/[^>]*></script>", "");
  }
}
