package dev.frontis.engine.internal.check;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Converter;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Lazy;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.check.Mentions.Text;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.extensions.WatchedFiles;
import dev.frontis.engine.internal.files.Folder;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.model.Config;
import dev.frontis.engine.internal.model.Output;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.pipeline.Snapshot;
import dev.frontis.engine.internal.support.Problems;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The text files that pages are made from, read only when a link is broken. Thread-safe. */
final class Sources {
  private static final List<String> SHARED = List.of("includes", "components", "layouts", "data");

  private final Snapshot snapshot;
  private final Lazy<Map<String, SourceFile>> files = new Lazy<>(this::list);
  private final Map<String, Text> texts = new ConcurrentHashMap<>();

  Sources(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  /** Returns an output's own file, and the layouts that it names. */
  List<Text> of(Output output) {
    Set<String> names = new LinkedHashSet<>(List.of(output.source()));
    Resource resource = snapshot.plan().pages().get(output.path());
    Object name = resource == null ? null : resource.data().get("layout");
    while (true) {
      var layout = snapshot.site().layouts().get(Loose.text(name, ""));
      if (layout == null || !names.add(layout.shown())) {
        return names.stream().map(this::text).toList();
      }
      name = layout.data().get("layout");
    }
  }

  /** Asks the converter of an output, which knows its own markup, where an address was written. */
  List<Diagnostic> place(Diagnostic problem, String address, Output output) {
    Resource page = snapshot.plan().pages().get(output.path());
    Extensions extensions = snapshot.extensions();
    Converter converter = page == null ? null : extensions.converter(page.path());
    if (page == null || converter == null) {
      return List.of();
    }
    try {
      return extensions.require(
          converter, extensions.in(page), c -> converter.place(problem, address, page, c));
    } catch (DiagnosticException e) {
      return Stream.concat(Stream.of(problem.in(output.source())), e.diagnostics().stream())
          .toList();
    }
  }

  /** Returns whether the body of an output's page has an address that starts with a path. */
  boolean writes(Output output, String path) {
    Resource page = snapshot.plan().pages().get(output.path());
    return page != null
        && Stream.of("(", "\"", " ").anyMatch(it -> page.content().contains(it + path));
  }

  /** Returns what all pages share, then the pages, since one can show another. */
  List<Text> all() {
    return files.get().keySet().stream().map(this::text).toList();
  }

  private Text text(String shown) {
    return texts.computeIfAbsent(shown, name -> read(name, files.get().get(name)));
  }

  private Text read(String shown, @Nullable SourceFile file) {
    try {
      String text = file == null ? "" : snapshot.reader().text(file);
      return Text.of(shown, text, snapshot.extensions().converter(shown) != null);
    } catch (DiagnosticException e) {
      return Text.of(shown, "", false); // Not text, or reported already.
    }
  }

  private Map<String, SourceFile> list() {
    Settings settings = snapshot.settings();
    List<@Nullable SourceFile> found = new ArrayList<>();
    for (Config.File config : settings.config().files()) {
      found.add(find(settings.root(), Names.file(config.shown())));
    }
    for (Folder layer : settings.layers()) {
      for (String kind : SHARED) {
        String folder = layer.equals(settings.source()) ? settings.folder(kind + "_dir") : "";
        addAll(layer, folder.isEmpty() ? "_" + kind : folder, found);
      }
      for (String folder : WatchedFiles.declaredFolders(snapshot.extensions())) {
        // The others hold published files, which follow, or whole libraries.
        if (folder.startsWith("_")) {
          addAll(layer, folder, found);
        }
      }
    }
    for (Resource resource : snapshot.site().resources()) {
      settings.layers().forEach(layer -> found.add(find(layer, resource.path())));
    }
    snapshot.site().files().stream()
        .filter(it -> Names.isHtml(it.url()) || it.url().endsWith(".css"))
        .forEach(it -> found.add(it.file()));
    Map<String, SourceFile> byName = new LinkedHashMap<>();
    for (SourceFile file : found) {
      if (file != null) {
        byName.putIfAbsent(file.shown(), file);
      }
    }
    return byName;
  }

  private static void addAll(Folder layer, String folder, List<@Nullable SourceFile> found) {
    found.addAll(layer.walk(folder, (path, isFolder) -> true, new Problems(false)));
  }

  private static @Nullable SourceFile find(Folder folder, String path) {
    try {
      return folder.find(path);
    } catch (DiagnosticException e) {
      return null; // A generator may give its page any path.
    }
  }
}
