package dev.frontis.api.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BundledTest {
  private static final String FILE = "dev/frontis/api/text/Hashes.class";

  /** Defines a class with no location, as Java does with one from a moved start-up cache. */
  private static final class Forgetful extends URLClassLoader {
    Forgetful(URL... jars) {
      super(jars, null);
    }

    Class<?> define(byte[] bytes) {
      return defineClass(null, bytes, 0, bytes.length);
    }
  }

  @Test
  void findsTheJarOfAClassThatHasNoLocation(@TempDir Path folder) throws IOException {
    byte[] bytes = Bundled.bytes(Hashes.class, "/" + FILE);
    Path jar = folder.resolve("my tea.jar");
    try (var out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry(FILE));
      out.write(bytes);
    }
    try (var inJar = new Forgetful(jar.toUri().toURL());
        var inMemory = new Forgetful()) {
      assertThat(Bundled.location(inJar.define(bytes))).contains(jar);
      assertThat(Bundled.location(inMemory.define(bytes))).isEmpty();
    }
  }
}
