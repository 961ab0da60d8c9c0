package dev.frontis.api.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Text;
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
record SourceFiles(Path folder, Map<Path, byte[]> contents) {
  private static final String CHOSEN = "chosen";

  static boolean isSource(Path file) {
    return file.toString().endsWith(".java");
  }

  /** Reads {@code files}, which lie in or below {@code folder}, and keeps those of the plugin. */
  @SuppressWarnings("unchecked")
  static SourceFiles among(Path folder, List<Path> files, ClassLoader frontis) {
    Map<Path, byte[]> all = read(files);
    List<Path> order = List.copyOf(all.keySet());
    ClassCache cache = new ClassCache(CHOSEN, folder, all, null);
    Map<String, byte[]> numbers = cache.read();
    if (numbers == null) {
      Object chooser = create("PluginFiles", frontis);
      if (chooser == null) {
        return new SourceFiles(folder, likely(all));
      }
      numbers = new LinkedHashMap<>();
      for (Path file : ((UnaryOperator<Map<Path, byte[]>>) chooser).apply(all).keySet()) {
        numbers.put(String.valueOf(order.indexOf(file)), new byte[0]);
      }
      cache.write(numbers);
    }
    for (int i = 0; i < order.size(); i++) {
      if (!numbers.containsKey(String.valueOf(i))) {
        all.remove(order.get(i));
      }
    }
    return new SourceFiles(folder, all);
  }

  List<Library> libraries() {
    List<Library> named = new ArrayList<>();
    for (Map.Entry<Path, byte[]> file : contents.entrySet()) {
      named.addAll(Library.in(file.getKey().toString(), text(file.getValue())));
    }
    return named;
  }

  /** Decodes as the compiler does, which is left to report bytes that are no text. */
  private static String text(byte[] bytes) {
    try {
      return Text.decode("", bytes, null);
    } catch (DiagnosticException e) {
      return new String(bytes, UTF_8);
    }
  }

  /** Returns the class files and the extension index, compiled against what {@code loader} has. */
  @SuppressWarnings("unchecked")
  Map<String, byte[]> compiled(SourceClassLoader loader) {
    ClassCache cache = new ClassCache("plugin", folder, contents, loader);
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
  private static Map<Path, byte[]> likely(Map<Path, byte[]> all) {
    Map<Path, byte[]> likely = new LinkedHashMap<>();
    for (Map.Entry<Path, byte[]> file : all.entrySet()) {
      String text = new String(file.getValue(), UTF_8);
      if (text.contains("dev.frontis.") || text.contains("implements FrontMatterLoader")) {
        likely.put(file.getKey(), file.getValue());
      }
    }
    return likely;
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
