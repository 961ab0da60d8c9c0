package dev.frontis.emoji;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;

/** Finds an emoji by a name without colons, such as "tada". An unknown name gives "". */
public final class EmojiNames {
  private static final byte[] TABLE = read();

  private EmojiNames() {}

  public static String github(String name) {
    return find(name, 1);
  }

  public static String discord(String name) {
    return find(name, 2);
  }

  /** Searches the bytes as they are, which is quicker than making a map for a few names. */
  private static String find(String name, int column) {
    byte[] key = (name + " ").getBytes(UTF_8);
    int low = 0;
    int high = TABLE.length;
    while (low < high) {
      int start = (low + high) >>> 1;
      while (start > low && TABLE[start - 1] != '\n') {
        start--;
      }
      int end = start;
      while (TABLE[end] != '\n') {
        end++;
      }
      int order =
          Arrays.compareUnsigned(
              key, 0, key.length, TABLE, start, Math.min(end, start + key.length));
      if (order == 0) {
        return new String(TABLE, start, end - start, UTF_8).split(" ", -1)[column];
      }
      low = order > 0 ? end + 1 : low;
      high = order < 0 ? start : high;
    }
    return "";
  }

  /** The table is missing where an IDE has compiled the classes, and is then made on the spot. */
  private static byte[] read() {
    try (InputStream table = EmojiNames.class.getResourceAsStream("names.txt")) {
      return table == null ? EmojiTable.make() : table.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
