package dev.frontis.engine.internal.conventions.common;

import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.files.DiskFolder;
import dev.frontis.engine.internal.model.Collection;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.read.Selection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds folders that look meant for the site, and that the build does not read. */
record Strays(Settings settings, Selection selection) {
  /** Returns a line for each, saying why it is skipped. */
  List<String> lines() {
    List<String> lines = new ArrayList<>();
    Set<String> known = new HashSet<>();
    for (String key : Settings.FOLDER_KEYS) {
      known.add(settings.folder(key));
    }
    for (Collection collection : settings.collections().values()) {
      known.add(collection.folder());
    }
    Path site = settings.places().site();
    Path source = settings.places().source();
    if (site.equals(source.getParent())) {
      for (String name : DiskFolder.names(site)) {
        if (name.startsWith("_") && known.contains(name)) {
          lines.add(
              Names.join(Names.folder(settings.places().shownSource()), name)
                  + ": outside the source (move it into "
                  + source.getFileName()
                  + ")");
        }
      }
    }
    String parent = settings.folder("collections_dir");
    for (String name : DiskFolder.names(source.resolve(parent))) {
      String path = Names.join(parent, name);
      if (name.startsWith("_")
          && !known.contains(path)
          && !selection.accept(path, true)
          && !selection.isExcluded(path, true)
          && holdsMarkdown(source.resolve(path))) {
        lines.add(
            settings.shown(path)
                + ": not a collection (add \""
                + name.substring(1)
                + "\" under \"collections\" in the config)");
      }
    }
    return lines;
  }

  private static boolean holdsMarkdown(Path folder) {
    for (String name : DiskFolder.names(folder)) {
      if (name.endsWith(".md") || name.endsWith(".markdown")) {
        return true;
      }
    }
    return false;
  }
}
