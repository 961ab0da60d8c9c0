package dev.frontis.engine.internal.read;

import dev.frontis.api.DataFile;
import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.files.Folder;
import dev.frontis.engine.internal.files.MountedFolder;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.model.Site;
import dev.frontis.engine.internal.support.Problems;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The files of a site and its theme, before any page is opened. */
final class Inventory {
  /** The pages and static files. */
  final List<SourceFile> files = new ArrayList<>();

  /** The files in {@code _drafts}, when those are not built. */
  final List<SourceFile> drafts = new ArrayList<>();

  /** The values of each {@code _defaults} file, by its folder. */
  final Map<String, FrontMatter> folderDefaults = new TreeMap<>();

  /** The folders that have an index page of the site's own. */
  final Set<String> indexed = new HashSet<>();

  /** See {@link Site#themeFiles()}. */
  final Map<String, String> themeFiles = new HashMap<>();

  private final Settings settings;
  private final SourceReader reader;
  final Selection selection;
  private final Problems problems;

  Inventory(Settings settings, SourceReader reader, Selection selection, Problems problems) {
    this.settings = settings;
    this.reader = reader;
    this.selection = selection;
    this.problems = problems;
    boolean showsDrafts = Objections.showsDrafts(settings);
    for (SourceFile file : list()) {
      if (selection.isDefaults(Names.file(file.path()))) {
        folderDefaults.put(Names.folder(file.path()), defaults(file));
      } else if (showsDrafts || !selection.place(file.path()).isDraft()) {
        files.add(file);
      } else {
        drafts.add(file);
      }
      if (Names.stem(file.path()).equals("index") && !themeFiles.containsKey(file.path())) {
        indexed.add(Names.folder(file.path()));
      }
    }
  }

  /** Returns the paths of the pages and static files that are not the theme's. */
  List<String> ownPaths() {
    List<String> paths = new ArrayList<>(files.size());
    for (SourceFile file : files) {
      if (!themeFiles.containsKey(file.path())) {
        paths.add(file.path());
      }
    }
    return Collections.unmodifiableList(paths);
  }

  /** Leaves out what editors and systems drop beside layouts and data. */
  static boolean isVisible(String path, boolean folder) {
    String name = Names.file(path);
    return !name.startsWith(".")
        && !name.startsWith("#")
        && !name.startsWith("~$")
        && !name.endsWith("~");
  }

  /** Lists the site's files, and those of its theme that it does not have itself. */
  private List<SourceFile> list() {
    List<SourceFile> files = reader.list(settings, selection, problems);
    for (Folder theme : settings.layers().subList(1, settings.layers().size())) {
      Set<String> own = new HashSet<>();
      for (SourceFile file : files) {
        own.add(file.path());
      }
      Folder.Filter filter =
          theme instanceof MountedFolder
              ? selection
              : (path, folder) -> isVisible(path, folder) && selection.takesFromTheme(path, folder);
      for (SourceFile file : theme.walk("", filter, problems)) {
        if (!own.contains(file.path())) {
          files.add(file);
          themeFiles.put(file.path(), file.shown());
        }
      }
    }
    return files;
  }

  private FrontMatter defaults(SourceFile file) {
    try {
      DataFile parsed = reader.data(file);
      problems.addAll(parsed.warnings());
      if (parsed.value() instanceof FrontMatter values) {
        return values;
      }
      if (parsed.value() != null) {
        problems.add(
            Diagnostic.error(
                    "defaults must be keys and values, not " + Loose.describe(parsed.value()))
                .in(file.shown())
                .withHint("write them as in front matter, without the dashes: \"layout: post\""));
      }
    } catch (DiagnosticException e) {
      problems.addAll(e.diagnostics());
    }
    return FrontMatter.empty();
  }
}
