package dev.frontis.engine.internal.render.convert;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the results of a pure conversion between builds, by the content of its input, in one file
 * that only grows at its end. Whatever goes wrong with the file costs time and nothing else.
 *
 * <p>An entry is a key of 16 bytes, the result's length, a checksum of key and result, and the
 * result. The key holds the input's length and three independent 32-bit hashes of it: unlike a
 * digest, these are cheap in a JVM that has only just started.
 */
public final class ConversionCache implements AutoCloseable {
  /** A cache that keeps nothing. */
  public static final ConversionCache NONE = new ConversionCache(null);

  private static final int KEY = 16;
  private static final int HEADER = KEY + 8;

  private record Place(long position, int length) {}

  private final @Nullable FileChannel channel;
  private final Map<ByteBuffer, Place> places = new ConcurrentHashMap<>();
  private final Map<ByteBuffer, Place> used = new ConcurrentHashMap<>();
  private final AtomicLong end = new AtomicLong();

  private ConversionCache(@Nullable FileChannel channel) {
    this.channel = channel;
  }

  /** Opens the cache, or returns {@link #NONE} if it cannot be written or another build has it. */
  public static ConversionCache open(Path file) {
    ConversionCache cache = NONE;
    try {
      FileChannel channel =
          FileChannel.open(
              file,
              StandardOpenOption.CREATE,
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              LinkOption.NOFOLLOW_LINKS);
      cache = new ConversionCache(channel);
      if (channel.tryLock() != null) {
        cache.index(channel);
        return cache;
      }
    } catch (IOException | OverlappingFileLockException e) {
      // The build goes on without a cache.
    }
    cache.close();
    return NONE;
  }

  private void index(FileChannel file) throws IOException {
    long size = file.size();
    long position = 0;
    while (position + HEADER <= size) {
      ByteBuffer header = ByteBuffer.allocate(HEADER);
      file.read(header, position);
      int length = header.getInt(KEY);
      if (length < 0 || position + HEADER + length > size) {
        break;
      }
      places.put(header.slice(0, KEY), new Place(position, HEADER + length));
      position += HEADER + length;
    }
    file.truncate(position);
    end.set(position);
  }

  /**
   * Returns what {@code conversion} gives for {@code input}.
   *
   * @param variant everything else on which the result depends
   * @param pure says, once a new result is made, whether it may be kept
   */
  String get(byte[] variant, String input, UnaryOperator<String> conversion, BooleanSupplier pure) {
    if (channel == null) {
      return conversion.apply(input);
    }
    ByteBuffer key = key(variant, input);
    String known = read(channel, key);
    if (known != null) {
      return known;
    }
    String result = conversion.apply(input);
    byte[] bytes = result.getBytes(UTF_8);
    // UTF-8 cannot hold half of a surrogate pair.
    if (pure.getAsBoolean() && new String(bytes, UTF_8).equals(result)) {
      append(channel, key, bytes);
    }
    return result;
  }

  private static ByteBuffer key(byte[] variant, String input) {
    byte[] bytes = input.getBytes(UTF_8);
    ByteBuffer key = ByteBuffer.allocate(KEY).putInt(bytes.length).putInt(input.hashCode());
    for (Checksum checksum : new Checksum[] {new CRC32(), new CRC32C()}) {
      checksum.update(variant);
      checksum.update(bytes);
      key.putInt((int) checksum.getValue());
    }
    return key.flip();
  }

  private @Nullable String read(FileChannel file, ByteBuffer key) {
    Place place = places.get(key);
    if (place == null) {
      return null;
    }
    byte[] entry = new byte[place.length];
    try {
      file.read(ByteBuffer.wrap(entry), place.position);
    } catch (IOException e) {
      return null;
    }
    ByteBuffer fields = ByteBuffer.wrap(entry);
    if (!fields.slice(0, KEY).equals(key) || fields.getInt(KEY + 4) != checksum(entry)) {
      return null;
    }
    used.put(key, place);
    return new String(entry, HEADER, entry.length - HEADER, UTF_8);
  }

  private void append(FileChannel file, ByteBuffer key, byte[] result) {
    byte[] bytes = new byte[HEADER + result.length];
    ByteBuffer entry = ByteBuffer.wrap(bytes).put(key.duplicate()).putInt(result.length);
    entry.putInt(0).put(result).putInt(KEY + 4, checksum(bytes)).flip();
    Place place = new Place(end.getAndAdd(bytes.length), bytes.length);
    try {
      file.write(entry, place.position);
    } catch (IOException e) {
      return; // A full disk, say. The entry's checksum fails if any of it was written.
    }
    places.put(key, place);
    used.put(key, place);
  }

  private static int checksum(byte[] entry) {
    CRC32 checksum = new CRC32();
    checksum.update(entry, 0, KEY);
    checksum.update(entry, HEADER, entry.length - HEADER);
    return (int) checksum.getValue();
  }

  /** Call after a whole build: empties a cache that is mostly stale, so that it stays bounded. */
  public void sweep() {
    long live = 0;
    for (Place place : used.values()) {
      live += place.length;
    }
    used.clear();
    if (channel != null && end.get() > 3 * live + (1 << 20)) {
      places.clear();
      try {
        channel.truncate(0);
        end.set(0);
      } catch (IOException e) {
        // It stays as large as it was.
      }
    }
  }

  @Override
  public void close() {
    try {
      if (channel != null) {
        channel.close();
      }
    } catch (IOException e) {
      // Nothing that a build needs is lost.
    }
  }
}
