package dev.frontis.api.plugin;

import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Holds the classes compiled from a folder, and their libraries. As a JAR's loader does, it looks
 * in these first, but for the types that both sides must agree on. The compiler reads class files
 * through it, and so sees the classes that will run.
 */
final class SourceClassLoader extends URLClassLoader {
  private static final List<String> SHARED =
      List.of(
          "java/",
          "dev/frontis/api/",
          "dev/frontis/flexmark/",
          "com/vladsch/flexmark/",
          "org/pf4j/",
          "org/slf4j/");

  private final Map<String, byte[]> compiled = new ConcurrentHashMap<>();

  SourceClassLoader(ClassLoader parent) {
    super(new URL[0], parent);
  }

  /** Adds JARs that the files are compiled against and run with. */
  void addLibraries(List<Path> libraries) {
    for (Path library : libraries) {
      try {
        addURL(library.toUri().toURL());
      } catch (MalformedURLException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  void add(Map<String, byte[]> entries) {
    compiled.putAll(entries);
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      String file = name.replace('.', '/') + ".class";
      byte[] bytes = compiled.get(file);
      if (bytes != null) {
        return defineClass(name, bytes, 0, bytes.length);
      }
      return inLibraries(file) == null ? super.loadClass(name, resolve) : findClass(name);
    }
  }

  @Override
  public @Nullable URL getResource(String name) {
    URL own = inLibraries(name);
    return own == null ? super.getResource(name) : own;
  }

  /** A shared type that Frontis lacks, such as another module of flexmark, is found afterwards. */
  private @Nullable URL inLibraries(String file) {
    for (String prefix : SHARED) {
      if (file.startsWith(prefix)) {
        return null;
      }
    }
    return findResource(file);
  }
}
