package dev.frontis.api.plugin;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Decides which of flexmark's classes a plugin takes from Frontis. A plugin that hands Frontis an
 * extension of flexmark must use the same classes, whatever its JAR holds. Any other plugin keeps
 * its own copy, which may be of another version.
 */
final class SharedFlexmark {
  private static final String EXTENSION_POINT = "dev.frontis.flexmark.";

  private final Path jar;
  private final ClassLoader parent;
  private @Nullable Boolean extendsFlexmark;

  SharedFlexmark(Path jar, ClassLoader parent) {
    this.jar = jar;
    this.parent = parent;
  }

  /** Returns whether a class is to come from Frontis. */
  boolean holds(String className) {
    return className.startsWith(EXTENSION_POINT)
        || (className.startsWith("com.vladsch.flexmark.")
            && extendsFlexmark()
            && parent.getResource(className.replace('.', '/') + ".class") != null);
  }

  private synchronized boolean extendsFlexmark() {
    if (extendsFlexmark == null) {
      extendsFlexmark = namesExtensionPoint();
    }
    return extendsFlexmark;
  }

  /** The index would not do, since a provider may yield the extension. */
  private boolean namesExtensionPoint() {
    String wanted = EXTENSION_POINT.replace('.', '/');
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName();
        if (name.endsWith(".class") && !name.startsWith("com/vladsch/")) {
          try (InputStream in = zip.getInputStream(entry)) {
            if (new String(in.readAllBytes(), ISO_8859_1).contains(wanted)) {
              return true;
            }
          }
        }
      }
      return false;
    } catch (IOException e) {
      return false; // Loading the class from this JAR fails too, and that is reported.
    }
  }
}
