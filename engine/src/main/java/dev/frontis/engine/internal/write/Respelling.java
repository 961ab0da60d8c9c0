package dev.frontis.engine.internal.write;

import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.plan.OutputPaths;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Gives the files and folders of a destination that ignores case the letters that the outputs have.
 * There, writing logo.png leaves Logo.png under its old name, which most web servers do not find.
 */
final class Respelling {
  private static final String BETWEEN = ".frontis-rename-";

  private Respelling() {}

  /** Renames what is spelled otherwise than {@code outputs} need, and returns the new paths. */
  static List<String> apply(Path destination, Collection<String> outputs) throws IOException {
    // For each folder, the name that each entry should have. Of two spellings the last wins.
    Map<String, Map<String, String>> wanted = new TreeMap<>();
    for (String output : new TreeSet<>(outputs)) {
      for (String path = output; !path.isEmpty(); path = Names.folder(path)) {
        wanted
            .computeIfAbsent(OutputPaths.fold(Names.folder(path)), key -> new HashMap<>())
            .put(OutputPaths.fold(Names.file(path)), path);
      }
    }
    List<String> renamed = new ArrayList<>();
    for (Map<String, String> entries : wanted.values()) {
      Path folder = destination.resolve(Names.folder(entries.values().iterator().next()));
      for (String name : Disk.names(folder)) {
        String path = entries.get(OutputPaths.fold(name));
        if (path != null && !composed(name).equals(composed(Names.file(path)))) {
          // Some systems take a rename that changes only case for one with nothing to do.
          Path between = folder.resolve(BETWEEN + Long.toHexString(System.nanoTime()));
          Disk.rename(folder.resolve(name), between);
          Disk.rename(between, folder.resolve(Names.file(path)));
          renamed.add(path);
        }
      }
    }
    return renamed;
  }

  /** Some file systems choose for themselves how to encode accents. */
  private static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }
}
