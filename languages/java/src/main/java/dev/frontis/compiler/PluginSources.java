package dev.frontis.compiler;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.plugin.Library;
import dev.frontis.api.plugin.Plugins;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A plugin's Java files, for the tools that need to know them without running them. */
public final class PluginSources {
  private final Path given;
  private final Path folder;
  private final List<JavaFile> files;

  private PluginSources(Path given, Path folder, List<JavaFile> files) {
    this.given = given;
    this.folder = folder;
    this.files = files;
  }

  /** Reads the files of a folder that a build compiles, or one file and those that it needs. */
  public static PluginSources of(Path path) throws IOException {
    Path folder = Files.isDirectory(path) ? path : path.resolveSibling("");
    Map<Path, byte[]> contents = new LinkedHashMap<>();
    for (Path file : Plugins.sources(folder)) {
      contents.put(file.normalize(), Files.readAllBytes(file));
    }
    List<JavaFile> plugin = JavaFile.readAll(contents);
    if (!Files.isDirectory(path)) {
      plugin = PluginFiles.neededBy(path.normalize(), plugin);
    }
    return new PluginSources(path, folder, plugin);
  }

  public Path folder() {
    return folder;
  }

  /** Returns what the //DEPS lines name, or throws {@link DiagnosticException}. */
  public List<Library> libraries() {
    return files.stream()
        .flatMap(file -> Library.in(file.path().toString(), file.text()).stream())
        .toList();
  }

  /**
   * Returns the files as any compiler takes them.
   *
   * @param jars those of the {@link #libraries}
   * @throws DiagnosticException if the files do not compile, or declare no extension
   */
  public StandardSources standard(List<Path> jars) throws IOException {
    try (URLClassLoader loader = new LibrariesFirst(jars)) {
      StandardSources sources = StandardSources.of(files, new ClassFiles(loader));
      if (sources.extensions().isEmpty()) {
        throw new DiagnosticException(
            Diagnostic.error("there is no plugin here")
                .in(given.toString())
                .withHint("name a Java file whose public class implements an extension point"));
      }
      return sources;
    }
  }

  /** A library may be another version of one that Frontis has. */
  private static final class LibrariesFirst extends URLClassLoader {
    LibrariesFirst(List<Path> jars) throws IOException {
      super(new URL[0], PluginSources.class.getClassLoader());
      for (Path jar : jars) {
        addURL(jar.toUri().toURL());
      }
    }

    @Override
    public @Nullable URL getResource(String name) {
      URL own = findResource(name);
      return own == null ? super.getResource(name) : own;
    }
  }
}
