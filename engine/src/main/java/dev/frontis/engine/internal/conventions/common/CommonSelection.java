package dev.frontis.engine.internal.conventions.common;

import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.read.Selection;
import java.util.ArrayList;
import java.util.List;

/** Chooses the files of a site whose folders of templates are never published. */
public class CommonSelection extends Selection {
  protected CommonSelection(Settings settings) {
    super(settings, List.of("node_modules/"), templateFolders(settings));
  }

  private static List<String> templateFolders(Settings settings) {
    List<String> folders = new ArrayList<>();
    for (String key : Settings.FOLDER_KEYS) {
      folders.add(settings.folder(key));
    }
    return folders;
  }

  @Override
  protected boolean alsoExcludes(String pattern, String path) {
    return Names.isWithin(path, pattern);
  }

  @Override
  protected boolean isDefaults(String name) {
    return name.startsWith("_defaults.");
  }

  /** A theme brings assets and pages. One that was built in place has an output folder too. */
  @Override
  protected boolean takesFromTheme(String path, boolean folder) {
    if (Names.file(path).startsWith("_")) {
      return false;
    }
    return Names.isWithin(path, "assets")
        || (accept(path, folder)
            && (folder ? !path.equals("output") : Names.isHtml(path) || path.endsWith(".liquid")));
  }
}
