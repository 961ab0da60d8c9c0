package dev.frontis.api.plugin;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Finds the Java files below a plugin folder, where an IDE puts those that have a package. */
final class SourceFolders {
  private static final List<String> PROJECT_FILES =
      List.of("pom.xml", "build.gradle", "build.gradle.kts", "build.xml");
  private static final List<String> TOOLS_FOLDERS = List.of("node_modules", "target");

  private SourceFolders() {}

  /**
   * Adds the Java files in and below {@code folder}, each under its path from {@code name} on. A
   * project with a build of its own is passed over: its JAR is the plugin.
   */
  static void addAll(Path folder, String name, Map<String, Path> byName) {
    String own = String.valueOf(folder.getFileName());
    if (own.startsWith(".") || TOOLS_FOLDERS.contains(own) || Files.isSymbolicLink(folder)) {
      return;
    }
    File[] children = folder.toFile().listFiles();
    if (children == null) {
      return;
    }
    for (File child : children) {
      if (PROJECT_FILES.contains(child.getName())) {
        return;
      }
    }
    for (File child : children) {
      String path = name + "/" + child.getName();
      if (child.isDirectory()) {
        addAll(folder.resolve(child.getName()), path, byName);
      } else if (path.endsWith(".java") && !child.getName().startsWith(".") && child.isFile()) {
        byName.put(path, folder.resolve(child.getName()));
      }
    }
  }
}
