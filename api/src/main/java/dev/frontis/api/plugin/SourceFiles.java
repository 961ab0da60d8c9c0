package dev.frontis.api.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The Java files of a folder that make up its plugin, with their content. The compiler's module
 * chooses and compiles them. It is found by name, so that the API does not depend on it, and only
 * when the cache has no answer.
 */
record SourceFiles(Map<Path, byte[]> contents) {
  private static final String CHOSEN = "chosen";

  static boolean isSource(Path file) {
    return file.toString().endsWith(".java");
  }

  /** Reads {@code files}, which lie in one folder, and keeps those of the plugin. */
  @SuppressWarnings("unchecked")
  static SourceFiles among(List<Path> files, ClassLoader frontis) {
    Map<Path, byte[]> all = read(files);
    ClassCache cache = new ClassCache(CHOSEN, all, null);
    Map<String, byte[]> names = cache.read();
    if (names == null) {
      Object chooser = create("PluginFiles", frontis);
      if (chooser == null) {
        return withoutCompiler(all);
      }
      names = new LinkedHashMap<>();
      for (Path file : ((UnaryOperator<Map<Path, byte[]>>) chooser).apply(all).keySet()) {
        names.put(String.valueOf(file.getFileName()), new byte[0]);
      }
      cache.write(names);
    }
    for (Path file : List.copyOf(all.keySet())) {
      if (!names.containsKey(String.valueOf(file.getFileName()))) {
        all.remove(file);
      }
    }
    return new SourceFiles(all);
  }

  List<Library> libraries() {
    List<Library> named = new ArrayList<>();
    for (Map.Entry<Path, byte[]> file : contents.entrySet()) {
      named.addAll(Library.in(file.getKey().toString(), new String(file.getValue(), UTF_8)));
    }
    return named;
  }

  /** Returns the class files and the extension index, compiled against what {@code loader} has. */
  @SuppressWarnings("unchecked")
  Map<String, byte[]> compiled(SourceClassLoader loader) {
    ClassCache cache = new ClassCache("plugin", contents, loader);
    Map<String, byte[]> entries = cache.read();
    if (entries == null) {
      Object compiler = create("PluginCompiler", loader.getParent());
      if (compiler == null) {
        throw new DiagnosticException(
            Diagnostic.error("this program has no compiler for a plugin's source")
                .in(contents.keySet().iterator().next().toString())
                .withHint("add dev.frontis:frontis-compiler to its dependencies"));
      }
      entries =
          ((BiFunction<Map<Path, byte[]>, ClassLoader, Map<String, byte[]>>) compiler)
              .apply(contents, loader);
      cache.write(entries);
    }
    return entries;
  }

  /** A program that only reads front matter is still told of a loader that it cannot compile. */
  private static SourceFiles withoutCompiler(Map<Path, byte[]> all) {
    Map<Path, byte[]> likely = new LinkedHashMap<>();
    for (Map.Entry<Path, byte[]> file : all.entrySet()) {
      String text = new String(file.getValue(), UTF_8);
      if (text.contains("dev.frontis.") || text.contains("implements FrontMatterLoader")) {
        likely.put(file.getKey(), file.getValue());
      }
    }
    return new SourceFiles(likely);
  }

  private static @Nullable Object create(String name, ClassLoader frontis) {
    try {
      return Class.forName("dev.frontis.compiler." + name, true, frontis)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      return null;
    }
  }

  private static Map<Path, byte[]> read(List<Path> files) {
    Map<Path, byte[]> contents = new LinkedHashMap<>();
    for (Path file : files) {
      try {
        contents.put(file, Files.readAllBytes(file));
      } catch (IOException e) {
        throw new DiagnosticException(
            Diagnostic.error("cannot read the file: " + e)
                .in(file.toString())
                .withHint("check that you may read it, or remove it"),
            e);
      }
    }
    return contents;
  }
}
