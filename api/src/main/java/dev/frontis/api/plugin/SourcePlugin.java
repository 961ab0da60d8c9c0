package dev.frontis.api.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The one plugin that the Java files of a folder make. Like the class path, it is loaded with no
 * plugin manager, whose start would cost a short build more than the plugin does.
 */
final class SourcePlugin {
  private static final String PLUGIN_ID = "java-files";
  private static final String SEPARATOR = " # ";

  private final Path folder;
  private final SourceClassLoader loader;
  private List<Path> files = List.of();
  private String index = "";

  SourcePlugin(Path folder, ClassLoader parent) {
    this.folder = folder;
    loader = new SourceClassLoader(parent);
  }

  /** Takes the classes of {@code files} from the cache or the compiler. */
  void load(
      List<Path> files, @Nullable Function<List<Library>, List<Path>> libraries, Catalog catalog) {
    try {
      SourceFiles sources = SourceFiles.among(folder, files, loader.getParent());
      if (sources.contents().isEmpty()) {
        return;
      }
      List<Library> named = sources.libraries();
      if (!named.isEmpty()) {
        if (libraries == null) {
          throw new DiagnosticException(
              named
                  .get(0)
                  .error("//DEPS needs the frontis.lock of a site")
                  .withHint("use the file as a site's plugin, and run \"frontis install\" there"));
        }
        loader.addLibraries(libraries.apply(named));
      }
      Map<String, byte[]> entries = sources.compiled(loader);
      loader.add(entries);
      this.files = List.copyOf(sources.contents().keySet());
      index = new String(entries.getOrDefault(ExtensionIndex.PATH, new byte[0]), UTF_8);
    } catch (DiagnosticException e) {
      for (Diagnostic problem : e.diagnostics()) {
        catalog.report(problem);
      }
    }
  }

  /** Adds the extensions that one of the files declares. */
  void addExtensions(Path file, Catalog catalog) {
    String ending = SEPARATOR + files.indexOf(file.normalize());
    String inside = folder.relativize(file).toString().replace(File.separatorChar, '/');
    String shown = folder.toAbsolutePath().normalize().toFile().getName() + "/" + inside;
    Origin origin = new Origin(shown, PLUGIN_ID, "");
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
}
