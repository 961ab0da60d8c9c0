package dev.frontis.api.internal;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A class loader whose JARs have better names for messages than those of their files. */
public final class NamedJars extends URLClassLoader {
  static {
    registerAsParallelCapable();
  }

  private final Map<String, String> byFileName = new HashMap<>();

  private NamedJars(Map<Path, String> jars, ClassLoader parent) throws MalformedURLException {
    super("frontis-plugins", new URL[0], parent);
    for (Map.Entry<Path, String> jar : jars.entrySet()) {
      addURL(jar.getKey().toUri().toURL());
      if (!jar.getValue().isEmpty()) {
        byFileName.put(String.valueOf(jar.getKey().getFileName()), jar.getValue());
      }
    }
  }

  /** Takes each JAR with its name, or with "" if that of its file will do. */
  public static URLClassLoader open(Map<Path, String> jars, ClassLoader parent)
      throws MalformedURLException {
    return new NamedJars(jars, parent);
  }

  /** Returns the name that {@code loader} has for a JAR, or else the name of its file. */
  public static String shown(@Nullable ClassLoader loader, String fileName) {
    return loader instanceof NamedJars named
        ? named.byFileName.getOrDefault(fileName, fileName)
        : fileName;
  }
}
