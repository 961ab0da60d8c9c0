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
import dev.frontis.engine.internal.extensions.Extensions;
import dev.frontis.engine.internal.files.Folder;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.support.LostValues;
import dev.frontis.engine.internal.support.Memory;
import dev.frontis.engine.internal.support.Problems;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads {@code _data} into one tree, the site's over its theme's. */
public abstract class DataReader {
  protected final Settings settings;
  protected final SourceReader reader;
  protected final Problems problems;
  private final Extensions extensions;

  protected DataReader(
      Settings settings, SourceReader reader, Extensions extensions, Problems problems) {
    this.settings = settings;
    this.reader = reader;
    this.extensions = extensions;
    this.problems = problems;
  }

  /** Returns the whole tree as templates are to see it. */
  protected abstract FrontMatter finish(FrontMatter data);

  /** Puts files into the order in which a loop over their folder meets them. They come by path. */
  protected void sort(List<SourceFile> files) {}

  /** Reads a file that its own format refuses, or throws the refusal. */
  protected DataFile recover(SourceFile file, DiagnosticException failure) {
    throw failure;
  }

  FrontMatter read() {
    FrontMatter data = FrontMatter.empty();
    for (Folder layer : settings.layers()) {
      String folder = layer.equals(settings.source()) ? settings.folder("data_dir") : "_data";
      data = read(layer, folder).deepMerge(data);
    }
    return finish(data);
  }

  private FrontMatter read(Folder layer, String folder) {
    Map<String, Object> tree = new LinkedHashMap<>();
    Map<String, String> taken = new HashMap<>();
    List<SourceFile> files = new ArrayList<>(layer.walk(folder, Inventory::isVisible, problems));
    sort(files);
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
      } catch (OutOfMemoryError e) {
        throw Memory.ranOut(e, file.shown());
      } catch (DiagnosticException e) {
        problems.addAll(e.diagnostics());
      }
    }
    return FrontMatter.of(tree);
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
      parsed = recover(file, e);
    }
    problems.addAll(parsed.warnings());
    if (Names.extension(file.path()).equals("yml") || Names.extension(file.path()).equals("yaml")) {
      problems.addAll(LostValues.in(file.shown(), reader.text(file)));
    }
    return parsed.value();
  }

  private @Nullable Object parse(SourceFile file, DataFormat format) {
    boolean table =
        List.of("csv", "tsv").contains(Names.extension(file.path()))
            && extensions.registry().isBuiltIn(format);
    String text = table ? spreadsheet(file) : reader.text(file);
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
