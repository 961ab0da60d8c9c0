package dev.frontis.cli.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.plugin.UserCache;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Remembers which JARs of the class path list extensions. To find that out, Java opens every JAR,
 * which takes a tenth of a small build. The answer is kept in the user's cache together with the
 * size and time of each JAR, and is used only while all of those are the same.
 */
final class KnownIndexes extends ClassLoader {
  private static final String INDEX = "META-INF/extensions.idx";
  private static final String END = "end";

  private final String classPath;
  private final Path folder;

  /**
   * {@code classPath} is that of {@code parent}, and {@code folder} is where the answer is kept.
   */
  KnownIndexes(ClassLoader parent, String classPath, Path folder) {
    super(parent);
    this.classPath = classPath;
    this.folder = folder;
  }

  /**
   * Returns the class loader of this program, with a memory if it is the JVM's own and there is a
   * cache.
   */
  static ClassLoader ofThisProgram() {
    ClassLoader own = KnownIndexes.class.getClassLoader();
    Path cache = own.equals(getSystemClassLoader()) ? UserCache.folder().orElse(null) : null;
    return cache == null
        ? own
        : new KnownIndexes(own, System.getProperty("java.class.path"), cache);
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    String stamps = name.equals(INDEX) ? stamps() : null;
    if (stamps == null) {
      return super.getResources(name);
    }
    Path file = folder.resolve("indexes-" + Integer.toHexString(classPath.hashCode()));
    List<URL> found = read(file, stamps);
    if (found == null) {
      found = Collections.list(super.getResources(name));
      write(file, stamps, found);
    }
    return Collections.enumeration(found);
  }

  /** Returns null if an entry is a folder, whose time says nothing of what it holds. */
  private @Nullable String stamps() {
    StringBuilder stamps = new StringBuilder();
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      File jar = new File(entry);
      if (!entry.endsWith(".jar") || !jar.isAbsolute()) {
        return null;
      }
      stamps
          .append(entry)
          .append(' ')
          .append(jar.length())
          .append(' ')
          .append(jar.lastModified())
          .append('\n');
    }
    return stamps.append('\n').toString();
  }

  private static @Nullable List<URL> read(Path file, String stamps) {
    try (InputStream in = new FileInputStream(file.toFile())) {
      String text = new String(in.readAllBytes(), UTF_8);
      if (!text.startsWith(stamps) || !text.endsWith("\n" + END)) {
        return null;
      }
      List<URL> urls = new ArrayList<>();
      for (String line : text.substring(stamps.length()).split("\n", -1)) {
        if (!line.equals(END)) {
          urls.add(URI.create(line).toURL());
        }
      }
      return urls;
    } catch (IOException | IllegalArgumentException e) {
      return null;
    }
  }

  private static void write(Path file, String stamps, List<URL> urls) {
    StringBuilder text = new StringBuilder(stamps);
    for (URL url : urls) {
      text.append(url).append('\n');
    }
    try {
      Path draft =
          Files.createTempFile(Files.createDirectories(file.resolveSibling("")), "indexes", ".tmp");
      Files.move(Files.writeString(draft, text.append(END)), file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      // Without a cache that can be written, every run looks into every JAR.
    }
  }
}
