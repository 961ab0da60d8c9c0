package dev.frontis.install;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Text;
import dev.frontis.api.plugin.Library;
import dev.frontis.api.plugin.Plugins;
import dev.frontis.engine.internal.lock.LockEntry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The libraries that the //DEPS lines of a site's Java files name, each of them once. */
record NamedLibraries(List<Library> all) {
  /** Throws {@link DiagnosticException} if a line is malformed, or two differ in a version. */
  static NamedLibraries in(Path folder) throws IOException {
    Map<String, Library> byName = new LinkedHashMap<>();
    for (Library library : read(folder)) {
      Library first = byName.putIfAbsent(PluginJars.name(PluginJars.artifact(library)), library);
      if (first != null && !first.coordinates().equals(library.coordinates())) {
        String file = first.error("").file();
        throw new DiagnosticException(
            library
                .error(library + " is another version of " + first + ", which " + file + " names")
                .withHint("name one version, since the Java files share their libraries"));
      }
    }
    return new NamedLibraries(List.copyOf(byName.values()));
  }

  private static List<Library> read(Path folder) throws IOException {
    List<Library> libraries = new ArrayList<>();
    for (Path file : Plugins.sources(folder)) {
      String shown = file.normalize().toString();
      libraries.addAll(Library.in(shown, Text.decode(shown, Files.readAllBytes(file), null)));
    }
    return libraries;
  }

  /** Returns whether the entries were resolved for these libraries, and for no other. */
  boolean areLockedIn(List<LockEntry> jars) {
    return all.isEmpty()
        ? jars.isEmpty()
        : causes(jars).equals(all.stream().map(Library::coordinates).collect(Collectors.toSet()));
  }

  /** Throws at a library for which Maven kept no JAR, as two names can lead to the same one. */
  void requireIn(List<LockEntry> jars) {
    for (Library library : all) {
      if (!causes(jars).contains(library.coordinates())) {
        throw new DiagnosticException(
            library
                .error(library + " is the same library as another that //DEPS names")
                .withHint("it has moved to a new name; keep only that one"));
      }
    }
  }

  private static Set<String> causes(List<LockEntry> jars) {
    return jars.stream()
        .map(jar -> jar.get(LockEntry.FOR))
        .filter(cause -> !cause.isEmpty())
        .collect(Collectors.toSet());
  }
}
