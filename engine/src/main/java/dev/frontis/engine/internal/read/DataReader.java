package dev.frontis.engine.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.DataFile;
import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.Text;
import dev.frontis.api.Values;
import dev.frontis.api.site.DataFormat;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.config.Settings;
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.files.Folder;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.support.LostValues;
import dev.frontis.engine.internal.support.Problems;
import dev.frontis.engine.internal.support.RubyValues;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads {@code _data} into one tree, the site's over its theme's. */
record DataReader(
    Settings settings, SourceReader reader, Extensions extensions, Problems problems) {
  FrontMatter read() {
    FrontMatter data = FrontMatter.empty();
    for (Folder layer : settings.layers()) {
      String folder = layer.equals(settings.source()) ? settings.folder("data_dir") : "_data";
      data = read(layer, folder).deepMerge(data);
    }
    if (!settings.isJekyll()
        && data.get("site_metadata") instanceof FrontMatter metadata
        && metadata.get(settings.environment()) instanceof FrontMatter environment) {
      data = data.with("site_metadata", metadata.deepMerge(environment));
    }
    return settings.isJekyll() ? RubyValues.of(data, settings.zone()) : data;
  }

  /** Each file of {@code _locales} has locales as its top keys. */
  FrontMatter translations() {
    FrontMatter all = FrontMatter.empty();
    if (!settings.isJekyll()) {
      for (Object file : read(settings.source(), "_locales").values()) {
        all = all.deepMerge(Loose.map(file));
      }
    }
    return all;
  }

  private FrontMatter read(Folder layer, String folder) {
    Map<String, Object> tree = new LinkedHashMap<>();
    Map<String, String> taken = new HashMap<>();
    List<SourceFile> files = new ArrayList<>(layer.walk(folder, Inventory::isVisible, problems));
    if (settings.isJekyll()) {
      files.sort(Comparator.comparing(DataReader::jekyllOrder));
    }
    for (SourceFile file : files) {
      DataFormat format = format(file);
      if (format == null && !reader.registry().readsData(file.path())) {
        if (file.path().endsWith(".rb")) {
          problems.add(RubyFiles.leftOut(file.shown()));
        }
        continue;
      }
      String path = Names.normalize(Names.withoutSuffix(file.path()).substring(folder.length()));
      String earlier = taken.put(key(path), file.shown());
      if (earlier != null) {
        problems.add(
            Diagnostic.warning(
                    "this file hides " + earlier + ", which has the same name in site.data")
                .in(file.shown())
                .withHint("rename one of them"));
      }
      try {
        put(tree, key(path), format == null ? parse(file) : parse(file, format));
      } catch (DiagnosticException e) {
        problems.addAll(e.diagnostics());
      }
    }
    return FrontMatter.of(tree);
  }

  /** A loop over a folder of data meets its files by kind and name, and then its folders. */
  private static String jekyllOrder(SourceFile file) {
    int kind = List.of("yaml", "yml", "json", "csv", "tsv").indexOf(Names.extension(file.path()));
    return Names.folder(file.path()).replace("/", "\1") + "\0" + kind + Names.file(file.path());
  }

  private @Nullable DataFormat format(SourceFile file) {
    for (DataFormat format : extensions.all(DataFormat.class)) {
      if (extensions
          .require(format, d -> d, c -> format.extensions())
          .contains(Names.extension(file.path()))) {
        return format;
      }
    }
    return null;
  }

  private @Nullable Object parse(SourceFile file) {
    DataFile parsed;
    try {
      parsed = reader.data(file);
    } catch (DiagnosticException e) {
      parsed = asYaml(file, e);
    }
    problems.addAll(parsed.warnings());
    if (Names.extension(file.path()).equals("yml") || Names.extension(file.path()).equals("yaml")) {
      problems.addAll(LostValues.in(file.shown(), reader.text(file)));
    }
    return parsed.value();
  }

  /** Jekyll reads JSON as YAML, and so overlooks a last comma or single quotes. */
  private DataFile asYaml(SourceFile file, DiagnosticException failure) {
    if (!settings.isJekyll() || !Names.extension(file.path()).equals("json")) {
      throw failure;
    }
    DataFile parsed;
    try {
      parsed = reader.registry().readData(file.shown() + ".yml", reader.text(file));
    } catch (DiagnosticException e) {
      failure.addSuppressed(e);
      throw failure;
    }
    Diagnostic fault = failure.diagnostic();
    problems.add(
        Diagnostic.warning(fault.message() + ", so the file is read as YAML")
            .in(file.shown())
            .at(fault.line(), fault.column())
            .withHint(fault.hint()));
    return parsed;
  }

  private @Nullable Object parse(SourceFile file, DataFormat format) {
    String text =
        format instanceof Tables || format instanceof JekyllTables
            ? spreadsheet(file)
            : reader.text(file);
    return extensions.call(
        format,
        problem -> problem.file().isEmpty() ? problem.in(file.shown()) : problem,
        context -> Values.normalize(format.parse(text, context)));
  }

  /** Excel's plain "CSV" is in the Windows code page, whatever the rest of the site is in. */
  private String spreadsheet(SourceFile file) {
    byte[] bytes = reader.bytes(file);
    try {
      return reader.registry().decode(file.shown(), bytes);
    } catch (DiagnosticException e) {
      // Some good UTF-8 means a damaged file, all of whose accents the code page would garble.
      if (new String(bytes, UTF_8).chars().anyMatch(c -> c > 127 && c != 0xFFFD)) {
        throw e;
      }
      String text = Text.decode(file.shown(), bytes, Charset.forName("windows-1252"));
      problems.add(
          Diagnostic.warning("this file is not UTF-8, so it is read as windows-1252")
              .in(file.shown())
              .at(e.diagnostic().line(), e.diagnostic().column())
              .withHint(
                  "save it as \"CSV UTF-8\", or name its encoding in the \"encoding\" setting"));
      return text;
    }
  }

  private static void put(Map<String, Object> tree, String path, @Nullable Object value) {
    int slash = path.indexOf('/');
    if (slash < 0) {
      Object known = tree.get(path);
      boolean both = known instanceof LinkedHashMap<?, ?> && value instanceof Map<?, ?>;
      tree.put(path, both ? Loose.merge(Loose.map(known), Loose.map(value)) : value);
      return;
    }
    String name = path.substring(0, slash);
    Object known = tree.get(name);
    Map<String, Object> branch =
        known instanceof LinkedHashMap<?, ?>
            ? Loose.map(known)
            : new LinkedHashMap<>(Loose.map(known));
    tree.put(name, branch);
    put(branch, path.substring(slash + 1), value);
  }

  /**
   * Returns a path as templates spell it: "my team" is {@code my_team}, and "v1.2" is {@code v12}.
   */
  private static String key(String path) {
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < path.length(); i++) {
      char c = path.charAt(i);
      if (Character.isLetterOrDigit(c) || "_-/ ".indexOf(c) >= 0) {
        key.append(c == ' ' ? '_' : c);
      }
    }
    return key.toString();
  }
}
