package dev.frontis.engine.internal.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;

/** Sends the answer to one request, minding HEAD and Range. */
final class Reply {
  private final Request request;
  private final OutputStream out;
  private final Map<String, String> headers = new LinkedHashMap<>();

  Reply(Request request, OutputStream out) {
    this.request = request;
    this.out = out;
    headers.put("Cache-Control", "no-store");
    headers.put("X-Content-Type-Options", "nosniff");
    headers.put("Connection", "close");
  }

  Request request() {
    return request;
  }

  Reply header(String name, String value) {
    headers.put(name, value);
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
    // Nothing is sent that If-Range could match.
    boolean ranged = status == 200 && request.header("If-Range") == null;
    ByteRange range = ranged ? ByteRange.parse(request.header("Range"), size) : null;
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

  /** Sends the head, and returns the stream of a body that ends when the connection does. */
  OutputStream begin(int status) throws IOException {
    StringBuilder head = new StringBuilder("HTTP/1.1 " + status + " " + reason(status) + "\r\n");
    headers.forEach((name, value) -> head.append(name).append(": ").append(value).append("\r\n"));
    out.write(head.append("\r\n").toString().getBytes(UTF_8));
    return out;
  }

  private static String reason(int status) {
    return switch (status) {
      case 200 -> "OK";
      case 206 -> "Partial Content";
      case 302 -> "Found";
      case 400 -> "Bad Request";
      case 403 -> "Forbidden";
      case 404 -> "Not Found";
      case 405 -> "Method Not Allowed";
      case 416 -> "Range Not Satisfiable";
      default -> "Internal Server Error";
    };
  }

  private void send(int status, InputStream body, long length) throws IOException {
    header("Content-Length", Long.toString(length)).begin(status);
    if (request.method().equals("HEAD")) {
      return;
    }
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
