package dev.frontis.api.plugin;

import dev.frontis.api.Diagnostic;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Finds what looks like a plugin in a plugin folder, but is not loaded. These are warnings, since a
 * subfolder may hold a plugin's project, or plugins that were put aside.
 */
final class Strays {
  private static final int DEPTH = 4;
  private static final String DESCRIPTOR = "plugin.properties";
  private static final String PACK =
      "pack its classes and libraries as one JAR, with Plugin-Id and Plugin-Version in the manifest";

  private Strays() {}

  /** Returns a warning for each ZIP that holds Java, and for the first JAR in each subfolder. */
  static List<Diagnostic> in(Path folder) {
    List<Diagnostic> warnings = new ArrayList<>();
    for (File file : children(folder.toFile())) {
      String shown = JarFolders.shown(file.toPath());
      File inside = file.isDirectory() ? firstIn(file, folder.toFile(), DEPTH) : null;
      if (inside != null && hasType(inside, ".jar")) {
        String path = file.toPath().relativize(inside.toPath()).toString().replace('\\', '/');
        warnings.add(
            Diagnostic.warning("a JAR in a subfolder is not loaded")
                .in(shown + "/" + path)
                .withHint(
                    "copy or link it into the plugin folder itself; to put it aside, start its"
                        + " folder's name with a dot"));
      } else if (inside != null) {
        warnings.add(
            Diagnostic.warning("an unpacked plugin is not loaded").in(shown).withHint(PACK));
      } else if (hasType(file, ".zip") && file.isFile() && mayHoldJava(file)) {
        warnings.add(
            Diagnostic.warning("a plugin that is packed as a ZIP is not loaded")
                .in(shown)
                .withHint("take the plugin's JAR out of it, or " + PACK));
      }
    }
    return warnings;
  }

  /** A JAR that has been copied or linked into the plugin folder is loaded from there. */
  private static @Nullable File firstIn(File folder, File top, int depth) {
    List<File> files = children(folder);
    for (File file : files) {
      if (hasType(file, ".jar") && hasTwin(file, top)) {
        // The project's other JARs, such as that of its sources, are not meant to be loaded.
        return null;
      }
    }
    for (File file : files) {
      File found = null;
      if (file.isDirectory()) {
        found = depth > 1 ? firstIn(file, top, depth - 1) : null;
      } else if (hasType(file, ".jar") || (depth == DEPTH && file.getName().equals(DESCRIPTOR))) {
        found = file;
      }
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static boolean hasTwin(File jar, File top) {
    for (File loaded : children(top)) {
      if (hasType(loaded, ".jar")
          && (loaded.getName().equals(jar.getName()) || isLinkTo(loaded, jar))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isLinkTo(File link, File jar) {
    try {
      return link.toPath().toRealPath().equals(jar.toPath().toRealPath());
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean mayHoldJava(File file) {
    try (ZipFile zip = new ZipFile(file)) {
      return zip.stream()
          .anyMatch(
              entry ->
                  entry.getName().matches("(?is).*(\\.(jar|class|java|mf)|plugin\\.properties)"));
    } catch (IOException | IllegalArgumentException e) {
      return true;
    }
  }

  private static boolean hasType(File file, String ending) {
    return file.getName().toLowerCase(Locale.ROOT).endsWith(ending);
  }

  private static List<File> children(File folder) {
    String[] names = folder.list();
    List<File> files = new ArrayList<>();
    if (names != null) {
      Arrays.sort(names);
      for (String name : names) {
        if (!name.startsWith(".") && !name.equals("node_modules")) {
          files.add(new File(folder, name));
        }
      }
    }
    return files;
  }
}
