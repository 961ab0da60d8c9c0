package dev.frontis.engine.internal.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Urls;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The head of an HTTP/1 request. Its target is read as browsers send it, with characters such as
 * {@code |} and {@code [} unencoded, which {@link java.net.URI} would refuse.
 *
 * @param path decoded, with one slash at its start and no two in a row
 * @param query "" or from the question mark on, fit to be put in a header
 * @param headers by name in any case; the values of a repeated one are joined with commas
 */
record Request(String method, String path, String query, Map<String, String> headers) {
  // Every server on localhost adds to the cookies that a browser sends here.
  static final int LONGEST_HEAD = 1 << 18;

  private static final Pattern FIRST_LINE =
      Pattern.compile(
          "(?s)([A-Z-]+) (?:https?://[^/?# ]*+|(?=/))([^?# ]*+)(\\?[^# ]*+)?[^ ]*+ HTTP/1\\.\\d");
  private static final String QUERY_PUNCTUATION = "!\"$%&'()*+,-./:;<=>?@[\\]^_`{|}~";

  /**
   * Returns the request at the start of a stream, or null if it is malformed or too long.
   *
   * @throws EOFException if the stream ends first, as when a browser drops a spare connection
   */
  static @Nullable Request read(InputStream in) throws IOException {
    String[] lines = head(in).split("\n", -1);
    Matcher first = FIRST_LINE.matcher(lines[0]);
    if (!first.matches()) {
      return null;
    }
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (int i = 1; i < lines.length - 1; i++) {
      String[] field = lines[i].split(":", 2);
      if (field.length < 2) {
        return null;
      }
      headers.merge(field[0], field[1].strip(), (earlier, later) -> earlier + ", " + later);
    }
    String query = first.group(3) == null ? "" : first.group(3);
    return new Request(
        first.group(1),
        Urls.tidy(Urls.decode(first.group(2))),
        Escapes.percentEncode(query, QUERY_PUNCTUATION),
        headers);
  }

  @Nullable String header(String name) {
    return headers.get(name);
  }

  /**
   * Returns the lines before the empty one, each ending in a line feed; "" if there are too many.
   */
  private static String head(InputStream in) throws IOException {
    ByteArrayOutputStream head = new ByteArrayOutputStream();
    int last = 0;
    for (int count = 0; count < LONGEST_HEAD; count++) {
      int next = in.read();
      if (next < 0) {
        throw new EOFException("the request ends within its head");
      }
      if (next == '\n' && last == '\n') {
        return head.toString(UTF_8); // curl sends UTF-8 unencoded.
      }
      if (next != '\r') {
        head.write(next);
        last = next;
      }
    }
    return "";
  }
}
