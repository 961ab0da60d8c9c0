package dev.frontis.api.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.internal.NamedJars;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.pf4j.ManifestPluginDescriptorFinder;

/**
 * Finds the extensions that a class loader already holds. It uses pf4j's index but no plugin
 * manager: that would start slf4j, which is slow and prints a notice where it has no provider.
 */
final class ClassPath {
  private static final List<String> BUILT_IN_PACKAGES =
      List.of(
          "dev.frontis.loaders.yaml.",
          "dev.frontis.loaders.toml.",
          "dev.frontis.loaders.json.",
          "dev.frontis.loaders.comment.",
          "dev.frontis.engine.",
          "dev.frontis.plugins.");

  private record Entry(Origin origin, List<String> classNames) {}

  private ClassPath() {}

  /** Adds the built-ins in their fixed order, then the rest by the file name of their JAR. */
  static void discover(ClassLoader loader, Catalog catalog) {
    List<String> builtIns = new ArrayList<>();
    Map<String, Entry> others = new TreeMap<>();
    try {
      for (URL index : Collections.list(loader.getResources(ExtensionIndex.PATH))) {
        List<String> classNames = new ArrayList<>();
        for (String name : ExtensionIndex.read(open(index))) {
          (isBuiltIn(name) ? builtIns : classNames).add(name);
        }
        if (!classNames.isEmpty()) {
          Origin origin = originOf(index);
          // Many entries are folders called "classes"; the class names settle their order.
          Origin shown =
              new Origin(
                  NamedJars.shown(loader, origin.jar()), origin.pluginId(), origin.version());
          others.putIfAbsent(origin.jar() + '\0' + classNames, new Entry(shown, classNames));
        }
      }
    } catch (IOException e) {
      catalog.report(
          Diagnostic.error("cannot read an extension index on the class path: " + e)
              .withHint("build or download that JAR again"));
    }
    // The order of the class path differs from one launcher to the next.
    Collections.sort(builtIns);
    for (String prefix : BUILT_IN_PACKAGES) {
      for (String name : builtIns) {
        if (name.startsWith(prefix)) {
          catalog.addFromClassPath(name, loader, Origin.BUILT_IN);
        }
      }
    }
    for (Entry entry : others.values()) {
      for (String name : entry.classNames()) {
        catalog.addFromClassPath(name, loader, entry.origin());
      }
    }
  }

  private static boolean isBuiltIn(String className) {
    for (String prefix : BUILT_IN_PACKAGES) {
      if (className.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }

  private static Origin originOf(URL index) throws IOException {
    String url = index.toString();
    String root = url.substring(0, url.length() - ExtensionIndex.PATH.length());
    Attributes manifest = manifestIn(root);
    String path = root.replaceFirst("!?/$", "");
    String name = path.substring(path.lastIndexOf('/') + 1).replace("+", "%2B");
    return new Origin(
        name.isEmpty() ? root : URLDecoder.decode(name, UTF_8),
        Objects.toString(manifest.getValue(ManifestPluginDescriptorFinder.PLUGIN_ID), ""),
        Objects.toString(manifest.getValue(ManifestPluginDescriptorFinder.PLUGIN_VERSION), ""));
  }

  private static Attributes manifestIn(String root) throws IOException {
    try (InputStream in =
        open(URI.create(root.replace(" ", "%20") + JarFile.MANIFEST_NAME).toURL())) {
      return new Manifest(in).getMainAttributes();
    } catch (FileNotFoundException | IllegalArgumentException e) {
      // On the class path a manifest is optional: it only adds an id and a version.
      return new Attributes();
    }
  }

  private static InputStream open(URL url) throws IOException {
    URLConnection connection = url.openConnection();
    // The JVM-wide cache would keep the JAR open for good.
    connection.setUseCaches(false);
    return connection.getInputStream();
  }
}
