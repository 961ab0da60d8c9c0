package dev.frontis.engine.internal.read;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.files.Folder;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.model.Page;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.support.Problems;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads the layouts of a site and its theme. */
final class Layouts {
  private Layouts() {}

  static Map<String, Page> read(
      Settings settings, SourceReader reader, Classifier classifier, Problems problems) {
    Map<String, Page> layouts = new TreeMap<>();
    for (Folder layer : settings.layers()) {
      String folder = layer.equals(settings.source()) ? settings.folder("layouts_dir") : "_layouts";
      for (SourceFile file : layer.walk(folder, Inventory::isVisible, problems)) {
        String name = Names.normalize(Names.withoutSuffix(file.path()).substring(folder.length()));
        if (classifier.isLayout(file) && !layouts.containsKey(name)) {
          layouts.put(name, classifier.asLayout(read(file, reader, problems)));
        }
      }
    }
    return layouts;
  }

  /** A broken layout is still there, so that its pages do not each report it missing. */
  private static Page read(SourceFile file, SourceReader reader, Problems problems) {
    try {
      Page layout = reader.page(file);
      problems.addAll(layout.warnings());
      return layout;
    } catch (DiagnosticException e) {
      problems.addAll(e.diagnostics());
      return new Page(
          file.shown(), "", FrontMatter.empty(), "", "", 1, false, List.of(), List.of());
    }
  }
}
