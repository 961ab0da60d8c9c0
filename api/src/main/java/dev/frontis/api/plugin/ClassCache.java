package dev.frontis.api.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.text.Bundled;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what was made of some sources, such as a pf4j plugin, as a JAR in the user's cache. The JAR
 * ends with all that it was made from, which is compared byte for byte: that cannot collide, and is
 * quicker than starting a digest.
 */
final class ClassCache {
  private static final String INPUTS = "META-INF/frontis-inputs";
  private static final int DAYS_KEPT = 30;

  private final byte[] inputs;
  private final @Nullable Path jar;

  /** {@code loader} is what the sources are compiled against, if the answer depends on that. */
  ClassCache(String kind, Path folder, Map<Path, byte[]> sources, @Nullable ClassLoader loader) {
    inputs = inputs(sources, loader);
    String name = kind + "-" + Integer.toHexString(Arrays.hashCode(inputs)) + ".jar";
    Path cache = UserCache.folder().orElse(null);
    Path site = folder.toAbsolutePath().resolve("..");
    // Classes in a cache inside the site could have come with it, and differ from its sources.
    jar =
        cache == null || cache.startsWith(site.normalize())
            ? null
            : cache.resolve("compiled/" + name);
  }

  /** Returns the entries that were written for the same inputs, or null. */
  @Nullable Map<String, byte[]> read() {
    if (jar == null) {
      return null;
    }
    Map<String, byte[]> entries = new HashMap<>();
    try (ZipInputStream in =
        new ZipInputStream(new ByteArrayInputStream(Files.readAllBytes(jar)))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        entries.put(entry.getName(), in.readAllBytes());
      }
    } catch (IOException | IllegalArgumentException e) {
      return null;
    }
    return Arrays.equals(entries.remove(INPUTS), inputs) ? entries : null;
  }

  void write(Map<String, byte[]> entries) {
    if (jar == null) {
      return;
    }
    try {
      Path folder = Files.createDirectories(jar.resolveSibling(""));
      forgetOld(folder);
      Path draft = Files.createTempFile(folder, "draft", ".tmp");
      try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(draft))) {
        for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
          put(out, entry.getKey(), entry.getValue());
        }
        put(out, INPUTS, inputs);
      }
      Files.move(draft, jar, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      // Without a cache that can be written, every run compiles.
    }
  }

  private static void put(ZipOutputStream out, String name, byte[] bytes) throws IOException {
    out.putNextEntry(new ZipEntry(name));
    out.write(bytes);
  }

  /** Every edit leaves a JAR. One that is still wanted is simply compiled again. */
  private static void forgetOld(Path folder) {
    long limit = System.currentTimeMillis() - Duration.ofDays(DAYS_KEPT).toMillis();
    File[] files = folder.toFile().listFiles();
    for (File file : files == null ? new File[0] : files) {
      if (file.lastModified() < limit) {
        file.delete();
      }
    }
  }

  private static byte[] inputs(Map<Path, byte[]> sources, @Nullable ClassLoader loader) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    line(out, "Frontis " + Versions.FRONTIS + " on Java " + System.getProperty("java.version"));
    stamp(out, Bundled.location(ClassCache.class).orElse(Path.of("")).toFile());
    // The plugin's libraries come first, then those that a lock or a build tool has added.
    for (ClassLoader at = loader; at != null; at = at.getParent()) {
      if (at instanceof URLClassLoader listed) {
        for (URL url : listed.getURLs()) {
          stamp(out, url);
        }
      }
    }
    for (Map.Entry<Path, byte[]> source : sources.entrySet()) {
      line(out, source.getKey().getFileName() + " " + source.getValue().length);
      out.writeBytes(source.getValue());
    }
    return out.toByteArray();
  }

  private static void stamp(ByteArrayOutputStream out, URL url) {
    try {
      stamp(out, new File(url.toURI()));
    } catch (URISyntaxException | IllegalArgumentException e) {
      line(out, url.toString());
    }
  }

  private static void stamp(ByteArrayOutputStream out, File file) {
    line(out, file + " " + file.length() + " " + file.lastModified());
  }

  private static void line(ByteArrayOutputStream out, String text) {
    out.writeBytes((text + "\n").getBytes(UTF_8));
  }
}
