package dev.frontis.plugins.publishing.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Writes a long list of JSON as files that are small enough for one query. All of a site's text
 * passes through it, so it writes bytes and makes no strings.
 */
final class Pieces {
  /** A JSON list of {@code count} items. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Piece(byte[] bytes, int count) {}

  private final List<Piece> pieces = new ArrayList<>();
  private final int size;
  private byte[] out = new byte[1024];
  private int length;
  private int itemStart;
  private int count;

  /** A piece has at most {@code size} bytes, unless one item is larger. */
  Pieces(int size) {
    this.size = size;
  }

  /** Starts an item, which is itself a list. */
  Pieces open() {
    itemStart = length;
    return raw(count == 0 ? "[[" : ",[");
  }

  /** Ends an item, and returns whether it is the first of its piece. */
  boolean close() {
    raw("]");
    if (count > 0 && length + 1 > size) {
      cut(itemStart);
      length -= itemStart;
      System.arraycopy(out, itemStart, out, 0, length);
      out[0] = '[';
    }
    return ++count == 1;
  }

  List<Piece> finish() {
    if (count > 0) {
      cut(length);
    }
    return pieces;
  }

  private void cut(int end) {
    byte[] bytes = Arrays.copyOf(out, end + 1);
    bytes[end] = ']';
    pieces.add(new Piece(bytes, count));
    count = 0;
  }

  /** Writes ASCII as it is. */
  Pieces raw(String ascii) {
    makeRoom(ascii.length());
    for (int i = 0; i < ascii.length(); i++) {
      out[length++] = (byte) ascii.charAt(i);
    }
    return this;
  }

  Pieces raw(byte[] bytes, int from, int to) {
    makeRoom(to - from);
    System.arraycopy(bytes, from, out, length, to - from);
    length += to - from;
    return this;
  }

  /** Writes a string of JSON. */
  Pieces text(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    raw("\"");
    int copied = 0;
    for (int i = 0; i < bytes.length; i++) {
      int b = bytes[i] & 0xff;
      if (b == '"' || b == '\\') {
        raw(bytes, copied, i).raw("\\");
        copied = i;
      } else if (b < ' ') {
        raw(bytes, copied, i).raw("\\u").raw(Integer.toHexString(0x10000 | b).substring(1));
        copied = i + 1;
      }
    }
    return raw(bytes, copied, bytes.length).raw("\"");
  }

  private void makeRoom(int more) {
    if (length + more > out.length) {
      out = Arrays.copyOf(out, 2 * (length + more));
    }
  }
}
