package dev.frontis.engine.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.engine.internal.files.Folder;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.support.Problems;
import java.util.ArrayList;
import java.util.List;

/** Reads the layouts, includes and components as plain text, to see what they mention. */
record TemplateTexts(Settings settings) {
  List<String> ofSite() {
    List<String> folders = new ArrayList<>();
    for (String key : List.of("layouts_dir", "includes_dir", "components_dir")) {
      if (!settings.folder(key).isEmpty()) {
        folders.add(settings.folder(key));
      }
    }
    return read(settings.source(), folders);
  }

  List<String> ofSiteAndTheme() {
    List<String> texts = ofSite();
    for (Folder theme : settings.layers().subList(1, settings.layers().size())) {
      texts.addAll(read(theme, List.of("_layouts", "_includes", "_components")));
    }
    return texts;
  }

  /** What is wrong with a template is reported when a page uses it, and not here. */
  private static List<String> read(Folder layer, List<String> folders) {
    List<String> texts = new ArrayList<>();
    for (String folder : folders) {
      for (SourceFile file : layer.walk(folder, Inventory::isVisible, new Problems(false))) {
        texts.add(new String(file.bytes(), UTF_8));
      }
    }
    return texts;
  }
}
