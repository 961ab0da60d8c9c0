package dev.frontis.engine.internal.extensions;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.plugin.Origin;
import dev.frontis.api.plugin.Plugins;
import dev.frontis.api.site.SiteExtension;
import dev.frontis.api.text.Bundled;
import dev.frontis.api.text.Hashes;
import dev.frontis.api.text.Lazy;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what extensions make between builds, one file for each result. A file's name is the SHA-256
 * of its inputs, and it ends in a checksum of the result. Whatever goes wrong with the files costs
 * time and nothing else. Thread-safe, and safe between processes.
 */
public final class ContentCache {
  private static final long STALE_BYTES_ALLOWED = 16 << 20;

  private final Supplier<Optional<Path>> folder;
  private final String jars;
  private final Set<String> used = ConcurrentHashMap.newKeySet();

  /**
   * Makes a cache that touches the disk only once it is used.
   *
   * @param folder gives the folder, or nothing if the site is built without a cache
   * @param jars changes whenever one of the site's plugin JARs does
   */
  public ContentCache(Supplier<Optional<Path>> folder, String jars) {
    this.folder = new Lazy<>(folder);
    this.jars = jars;
  }

  byte[] get(SiteExtension extension, Registry registry, List<?> inputs, Supplier<byte[]> work) {
    Path home = folder.get().orElse(null);
    if (home == null) {
      return work.get();
    }
    Origin origin = registry.origin(extension);
    // A drop-in is loaded from a new copy each time, so its own file says nothing.
    boolean dropIn = origin != null && origin.jar().contains("/");
    String name =
        key(
            List.of(
                extension.name(), dropIn ? jars : codeVersion(registry.codeOf(extension)), inputs));
    used.add(name);
    byte[] known = read(home.resolve(name));
    if (known != null) {
      return known;
    }
    byte[] made = work.get();
    write(home, name, made);
    return made;
  }

  /** Tells apart two builds of the JAR that holds a class, though they have one version number. */
  public static String codeVersion(Class<?> type) {
    File jar = Bundled.location(type).orElse(Path.of("")).toFile();
    return Plugins.frontisVersion() + " " + jar.length() + " " + jar.lastModified();
  }

  private static String key(List<?> inputs) {
    MessageDigest digest = Hashes.sha256();
    add(inputs, digest);
    return HexFormat.of().formatHex(digest.digest());
  }

  /** Each part is preceded by its length, so that ("ab", "c") and ("a", "bc") differ. */
  private static void add(@Nullable Object input, MessageDigest digest) {
    if (input instanceof List<?> list) {
      digest.update(ByteBuffer.allocate(4).putInt(-1 - list.size()).array());
      list.forEach(item -> add(item, digest));
      return;
    }
    byte[] bytes = input instanceof byte[] given ? given : String.valueOf(input).getBytes(UTF_8);
    digest.update(ByteBuffer.allocate(4).putInt(bytes.length).array());
    digest.update(bytes);
  }

  private static byte @Nullable [] read(Path file) {
    try {
      byte[] entry =
          Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
              ? Files.readAllBytes(file)
              : new byte[0];
      int length = entry.length - 4;
      boolean whole =
          length >= 0 && ByteBuffer.wrap(entry).getInt(length) == checksum(entry, length);
      return whole ? Arrays.copyOf(entry, length) : null;
    } catch (IOException e) {
      return null;
    }
  }

  private static void write(Path home, String name, byte[] result) {
    try {
      Path draft = Files.createTempFile(home, name, ".tmp");
      Files.write(
          draft,
          ByteBuffer.allocate(result.length + 4)
              .put(result)
              .putInt(checksum(result, result.length))
              .array());
      Files.move(draft, home.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      // A full disk, say. The result is made again next time, and a sweep removes the draft.
    }
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 checksum = new CRC32();
    checksum.update(bytes, 0, length);
    return (int) checksum.getValue();
  }

  /** Call after a whole build: deletes the results that it did not use, if they are the bulk. */
  public void sweep() {
    File[] files = used.isEmpty() ? null : folder.get().orElseThrow().toFile().listFiles();
    long live = 0;
    long stale = 0;
    List<File> unused = new ArrayList<>();
    for (File file : files == null ? new File[0] : files) {
      if (used.contains(file.getName())) {
        live += file.length();
      } else {
        stale += file.length();
        unused.add(file);
      }
    }
    used.clear();
    if (stale > 2 * live + STALE_BYTES_ALLOWED) {
      unused.forEach(File::delete);
    }
  }
}
