package dev.frontis.api.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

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
    try (InputStream in = owner.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalArgumentException(
            "no file " + name + " is packed with " + owner.getName());
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** As {@link #bytes}, for a file of UTF-8. */
  public static String text(Class<?> owner, String name) {
    return new String(bytes(owner, name), UTF_8);
  }
}
