package dev.frontis.cli.options;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KnownIndexesTest {
  private static final String INDEX = "META-INF/extensions.idx";

  @TempDir Path folder;

  private Path jar(String entry) throws IOException {
    Path jar = folder.resolve("a b.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry(entry));
    }
    return jar;
  }

  private int count(Path jar, URL... searched) throws IOException {
    try (URLClassLoader parent = new URLClassLoader(searched, null)) {
      return Collections.list(
              new KnownIndexes(parent, jar.toString(), folder.resolve("cache")).getResources(INDEX))
          .size();
    }
  }

  @Test
  void remembersUntilAJarChangesOrTheRecordIsCut() throws IOException {
    Path jar = jar(INDEX);
    URL url = jar.toUri().toURL();
    assertThat(count(jar, url)).isOne();
    assertThat(count(jar)).as("with nothing to search").isOne();
    assertThat(count(jar("other"), url)).isZero();
    assertThat(count(jar(INDEX), url)).isOne();
    Path record = folder.resolve("cache").toFile().listFiles()[0].toPath();
    Files.writeString(record, Files.readString(record).replaceFirst("jar:[^\n]*\nend", ""));
    assertThat(count(jar, url)).isOne();
  }
}
