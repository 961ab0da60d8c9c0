package dev.frontis.api.plugin;

import dev.frontis.api.Diagnostic;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Lists the JARs and Java files in plugin folders. */
final class JarFolders {
  private JarFolders() {}

  /** Returns the files folder by folder, and in each by the code units of their names. */
  static List<Path> list(List<Path> folders, Catalog catalog) {
    List<Path> jars = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    for (Path folder : folders) {
      try {
        if (!Files.notExists(folder) && seen.add(folder.toRealPath())) {
          jars.addAll(jarsIn(folder, catalog));
        }
      } catch (IOException | DirectoryIteratorException e) {
        String cause = Files.isRegularFile(folder) ? "it is a file" : e.toString();
        catalog.report(
            Diagnostic.error("cannot list the plugin folder: " + cause)
                .in(folder.toString())
                .withHint("name a readable folder that holds the JARs"));
      }
    }
    return jars;
  }

  /** Returns a JAR's folder and file name, which is short and the same on every machine. */
  static String shown(Path jar) {
    Path path = jar.toAbsolutePath().normalize();
    int count = path.getNameCount();
    return (count < 2 ? "" : path.getName(count - 2) + "/") + path.getFileName();
  }

  private static List<Path> jarsIn(Path folder, Catalog catalog) throws IOException {
    Map<String, Path> byName = new TreeMap<>();
    boolean others = false;
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        String name = String.valueOf(file.getFileName());
        // macOS leaves "._x.jar" beside x.jar on foreign file systems.
        boolean source = SourceFiles.isSource(file) && Files.isRegularFile(file);
        if ((source || name.toLowerCase(Locale.ROOT).endsWith(".jar")) && !name.startsWith(".")) {
          byName.put(name, file);
        } else if (name.toLowerCase(Locale.ROOT).endsWith(".zip") || Files.isDirectory(file)) {
          others = true;
          SourceFolders.addAll(file, name, byName);
        }
      }
    }
    if (others) {
      catalog.warnings().addAll(Strays.in(folder));
    }
    return new ArrayList<>(byName.values());
  }
}
