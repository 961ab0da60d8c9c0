package dev.frontis.plugins.sass;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Lazy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Compiles each style sheet once in a build, though a sheet and its map are two outputs. */
final class Sheets {
  private final Sass plugin;
  private final Map<List<String>, Lazy<Compiled>> runs = new ConcurrentHashMap<>();

  Sheets(Sass plugin) {
    this.plugin = plugin;
  }

  /** Compiles {@code text}, which stands for the file at {@code path} in the source. */
  Compiled compile(String path, String text, Context context) {
    Compiled compiled =
        runs.computeIfAbsent(List.of(path, text), key -> new Lazy<>(() -> run(path, text, context)))
            .get();
    compiled.warnings().forEach(context::report);
    return compiled;
  }

  private Compiled run(String path, String text, Context context) {
    SassSettings settings =
        path.endsWith(".css") ? SassSettings.MINIFYING : SassSettings.of(context);
    Sheet sheet = new Sheet(path, text, settings);
    if (!sheet.settings().compiler().isEmpty()) {
      return InstalledSass.find(sheet.settings().compiler(), context).compile(sheet, context);
    }
    if (!Unpacker.hasCompiler()) {
      return InstalledSass.any().compile(sheet, context);
    }
    Imports imports = new Imports(sheet, context);
    Run run = cached(sheet, imports, context);
    List<String> sources = new ArrayList<>();
    for (String key : run.sources()) {
      sources.add(key.isEmpty() ? path : Place.ofKey(key).path());
      sources.add(key.isEmpty() ? text : imports.text(Place.ofKey(key)));
    }
    List<Diagnostic> warnings = new ArrayList<>();
    for (Run.Note note : run.notes()) {
      warnings.add(imports.place(Diagnostic.warning(note.message()), note));
    }
    return sheet.finish(run.css(), run.mappings(), sources, warnings);
  }

  /**
   * Which files a sheet depends on is known only once it is compiled. So a run is kept with every
   * place in which an import was sought, found or not, and a hash of what was there. If that has
   * changed, the new hash joins the inputs, and so leads to another run.
   */
  private Run cached(Sheet sheet, Imports imports, Context context) {
    SassSettings settings = sheet.settings();
    List<Object> inputs =
        new ArrayList<>(
            List.of(
                sheet.path(),
                sheet.text(),
                settings.style(),
                settings.folders(),
                settings.rubyDefaults(),
                settings.verbose()));
    while (true) {
      Run run =
          Run.read(
              context.cache(
                  inputs, () -> plugin.compiler().compile(sheet, imports, context).bytes()));
      String state = imports.state(run.sought());
      if (state.equals(run.state())) {
        return run;
      }
      inputs.add(state);
    }
  }
}
