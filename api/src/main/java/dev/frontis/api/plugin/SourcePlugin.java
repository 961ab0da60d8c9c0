package dev.frontis.api.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * The one plugin that the Java files of a folder make. Like the class path, it is loaded with no
 * plugin manager, whose start would cost a short build more than the plugin does.
 */
final class SourcePlugin {
  private static final String COMPILER = "dev.frontis.compiler.PluginCompiler";
  private static final String SEPARATOR = " # ";

  private final SourceClassLoader loader;
  private String index = "";

  SourcePlugin(ClassLoader parent) {
    loader = new SourceClassLoader(parent);
  }

  static boolean isSource(Path file) {
    return file.toString().endsWith(".java");
  }

  /**
   * Takes the classes of {@code files}, which lie in one folder, from the cache or the compiler.
   */
  void load(List<Path> files, Catalog catalog) {
    try {
      Map<Path, byte[]> sources = read(files);
      loader.addLibraries(List.of());
      ClassCache cache = new ClassCache(sources, loader);
      Map<String, byte[]> entries = cache.read();
      if (entries == null) {
        entries = compile(sources, cache);
      }
      loader.add(entries);
      index = new String(entries.getOrDefault(ExtensionIndex.PATH, new byte[0]), UTF_8);
    } catch (DiagnosticException e) {
      for (Diagnostic problem : e.diagnostics()) {
        catalog.report(problem);
      }
    }
  }

  /** Adds the extensions that one of the files declares. */
  void addExtensions(Path file, Catalog catalog) {
    String ending = SEPARATOR + file.getFileName();
    Origin origin = new Origin(JarFolders.shown(file), ClassCache.PLUGIN_ID, "");
    for (String line : index.split("\n", -1)) {
      if (line.endsWith(ending)) {
        catalog.addFromJar(line.substring(0, line.indexOf(SEPARATOR)), loader, origin);
      }
    }
  }

  void close() {
    try {
      loader.close();
    } catch (IOException e) {
      // The libraries were only read, so nothing is lost.
    }
  }

  private static Map<Path, byte[]> read(List<Path> files) {
    Map<Path, byte[]> sources = new LinkedHashMap<>();
    for (Path file : files) {
      try {
        sources.put(file.normalize(), Files.readAllBytes(file));
      } catch (IOException e) {
        throw new DiagnosticException(
            Diagnostic.error("cannot read the file: " + e)
                .in(file.normalize().toString())
                .withHint("check that you may read it, or remove it"),
            e);
      }
    }
    return sources;
  }

  @SuppressWarnings("unchecked") // The class is found by name, so that the API needs no compiler.
  private Map<String, byte[]> compile(Map<Path, byte[]> sources, ClassCache cache) {
    Object compiler;
    try {
      compiler = Class.forName(COMPILER, true, loader.getParent()).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      for (Map.Entry<Path, byte[]> source : sources.entrySet()) {
        String text = new String(source.getValue(), UTF_8);
        if (text.contains("dev.frontis.") || text.contains("FrontMatterLoader")) {
          throw new DiagnosticException(
              Diagnostic.error("this program has no compiler for a plugin's source")
                  .in(source.getKey().toString())
                  .withHint("add dev.frontis:frontis-compiler to its dependencies"),
              e);
        }
      }
      return Map.of();
    }
    Map<String, byte[]> entries =
        ((BiFunction<Map<Path, byte[]>, ClassLoader, Map<String, byte[]>>) compiler)
            .apply(sources, loader);
    cache.write(entries);
    return entries;
  }
}
