package dev.frontis.api.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the templates, scripts and styles that are packed in a plugin's own JAR. */
public final class Bundled {
  private Bundled() {}

  /**
   * Returns the bytes of a file.
   *
   * @param name relative to the package of {@code owner}, or to the JAR if it starts with a slash
   * @throws IllegalArgumentException if there is no such file
   */
  public static byte[] bytes(Class<?> owner, String name) {
    try (InputStream in = open(owner, name)) {
      if (in == null) {
        throw new IllegalArgumentException(
            "no file " + name + " is packed with " + owner.getName());
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The usual search first asks each of Java's own modules, which takes longer than the reading.
   */
  private static @Nullable InputStream open(Class<?> owner, String name) throws IOException {
    InputStream in = null;
    if (ClassLoader.getSystemClassLoader().equals(owner.getClassLoader())) {
      String folder =
          name.startsWith("/") ? "" : "/" + owner.getPackageName().replace('.', '/') + "/";
      in = owner.getModule().getResourceAsStream(folder + name);
    }
    return in != null ? in : owner.getResourceAsStream(name);
  }

  /** Returns the JAR or the folder that holds a class; empty if it is in no local one. */
  public static Optional<Path> location(Class<?> owner) {
    CodeSource code = owner.getProtectionDomain().getCodeSource();
    URL url = code == null ? null : code.getLocation();
    try {
      // Java 25 tells no location of a class from a start-up cache that was made in another folder.
      if (url == null) {
        URL file = owner.getResource("/" + owner.getName().replace('.', '/') + ".class");
        if (file != null && file.openConnection() instanceof JarURLConnection jar) {
          url = jar.getJarFileURL();
        }
      }
      return url != null && url.getProtocol().equals("file")
          ? Optional.of(Path.of(url.toURI()))
          : Optional.empty();
    } catch (IOException | URISyntaxException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** As {@link #bytes}, for a file of UTF-8. */
  public static String text(Class<?> owner, String name) {
    return new String(bytes(owner, name), UTF_8);
  }
}
