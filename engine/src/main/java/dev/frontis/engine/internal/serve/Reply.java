package dev.frontis.engine.internal.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Sends the answer to one request, minding HEAD and Range. */
record Reply(HttpExchange exchange) {
  Reply header(String name, String value) {
    exchange.getResponseHeaders().set(name, value);
    return this;
  }

  void text(int status, String text) throws IOException {
    bytes(status, MediaTypes.TEXT, (text + "\n").getBytes(UTF_8));
  }

  /** The redirect is temporary, because the next site previewed on this port will differ. */
  void redirect(String location) throws IOException {
    header("Location", location).text(302, "See " + location);
  }

  void bytes(int status, String type, byte[] body) throws IOException {
    stream(status, type, new ByteArrayInputStream(body), body.length);
  }

  void stream(int status, String type, InputStream body, long size) throws IOException {
    header("Content-Type", type).header("Accept-Ranges", "bytes");
    Headers request = exchange.getRequestHeaders();
    // Nothing is sent that If-Range could match.
    boolean ranged = status == 200 && !request.containsKey("If-Range");
    ByteRange range = ranged ? ByteRange.parse(request.getFirst("Range"), size) : null;
    if (range == null) {
      send(status, body, size);
    } else if (range.length() == 0) {
      header("Content-Range", "bytes */" + size).send(416, body, 0);
    } else {
      header("Content-Range", "bytes " + range.start() + "-" + (range.end() - 1) + "/" + size);
      body.skipNBytes(range.start());
      send(206, body, range.length());
    }
  }

  private void send(int status, InputStream body, long length) throws IOException {
    if (length == 0 || exchange.getRequestMethod().equals("HEAD")) {
      header("Content-Length", Long.toString(length));
      exchange.sendResponseHeaders(status, -1);
      return;
    }
    exchange.sendResponseHeaders(status, length);
    OutputStream out = exchange.getResponseBody();
    byte[] buffer = new byte[(int) Math.min(length, 1 << 16)];
    for (long left = length; left > 0; ) {
      int count = body.read(buffer, 0, (int) Math.min(left, buffer.length));
      if (count < 0) {
        throw new EOFException("the file shrank while it was being sent");
      }
      out.write(buffer, 0, count);
      left -= count;
    }
  }
}
