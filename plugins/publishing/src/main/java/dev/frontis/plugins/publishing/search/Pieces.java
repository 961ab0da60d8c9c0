package dev.frontis.plugins.publishing.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/** Packs the items of a long list of JSON into files that are small enough for one query. */
final class Pieces {
  /** A JSON list of {@code count} items. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Piece(byte[] bytes, int count) {}

  private Pieces() {}

  /** Returns lists of at most {@code size} bytes. A larger item has a list to itself. */
  static List<Piece> of(List<String> items, int size) {
    List<Piece> pieces = new ArrayList<>();
    ByteArrayOutputStream out = new ByteArrayOutputStream(size);
    int count = 0;
    for (String item : items) {
      byte[] bytes = item.getBytes(UTF_8);
      if (count > 0 && out.size() + bytes.length + 2 > size) {
        pieces.add(close(out, count));
        count = 0;
      }
      out.write(count++ == 0 ? '[' : ',');
      out.writeBytes(bytes);
    }
    if (count > 0) {
      pieces.add(close(out, count));
    }
    return pieces;
  }

  private static Piece close(ByteArrayOutputStream out, int count) {
    out.write(']');
    Piece piece = new Piece(out.toByteArray(), count);
    out.reset();
    return piece;
  }
}
