package dev.frontis.compiler;

import dev.frontis.api.FrontMatterLoader;
import dev.frontis.api.site.SiteExtension;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLConnection;
import org.jspecify.annotations.Nullable;

/**
 * The classes that a plugin may use. They are asked of the class loader that will run it, since in
 * Maven, Gradle or an application server no list of JARs says what that holds.
 */
record ClassFiles(ClassLoader loader) {
  boolean isPublic(String className) {
    Class<?> type = load(className);
    return type != null && Modifier.isPublic(type.getModifiers());
  }

  byte @Nullable [] read(String className) {
    URL file = loader.getResource(fileOf(className));
    if (file == null) {
      return null;
    }
    try {
      URLConnection connection = file.openConnection();
      // The JVM-wide cache shares open JARs, which another build may close at any time.
      connection.setUseCaches(false);
      try (InputStream in = connection.getInputStream()) {
        return in.readAllBytes();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  boolean isExtensionPoint(String className) {
    Class<?> type = load(className);
    return type != null
        && (FrontMatterLoader.class.isAssignableFrom(type)
            || SiteExtension.class.isAssignableFrom(type));
  }

  /** The class is not initialised, so none of its code runs. */
  private @Nullable Class<?> load(String className) {
    try {
      return Class.forName(className, false, loader);
    } catch (ClassNotFoundException | LinkageError | SecurityException e) {
      return null;
    }
  }

  static String fileOf(String className) {
    return className.replace('.', '/') + ".class";
  }
}
