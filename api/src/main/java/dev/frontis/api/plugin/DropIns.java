package dev.frontis.api.plugin;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.internal.ContextLoader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pf4j.PluginDependency;
import org.pf4j.PluginRuntimeException;

/**
 * The plugins loaded from JARs. Each is loaded from a private copy: classes are read lazily and the
 * JVM caches open JARs by address, so the original could not be replaced, or shared by two builds.
 */
final class DropIns {
  private final Path folder;
  private final Manager manager;
  private final Deque<Path> temporaries = new ArrayDeque<>();
  private final Map<Path, PluginJar> jars = new LinkedHashMap<>();
  private final Set<Path> started = new HashSet<>();
  private final List<PluginJar> loaded = new ArrayList<>();

  DropIns(ClassLoader parent) {
    try {
      folder = Files.createTempDirectory("frontis-plugins");
    } catch (IOException e) {
      throw new DiagnosticException(
          Diagnostic.error("cannot make a temporary folder for the plugins: " + e)
              .withHint("point the system property java.io.tmpdir at a folder that can be written"),
          e);
    }
    manager = new Manager(temporary(folder), parent);
  }

  /** Starts the plugins in {@code files}, each after those that it needs. */
  void load(List<Path> files, Catalog catalog) {
    for (Path file : files) {
      String shown = JarFolders.shown(file);
      try {
        jars.put(file, PluginJar.read(copy(file), shown));
      } catch (DiagnosticException e) {
        catalog.report(e.diagnostic());
      } catch (IOException e) {
        catalog.report(
            Diagnostic.error("cannot read the JAR: " + e)
                .in(shown)
                .withHint("check that it is a file and that you may read it, or remove it"));
      }
    }
    Set<String> failed = new HashSet<>();
    for (PluginJar jar : Requirements.loadable(List.copyOf(jars.values()), catalog)) {
      if (!needsAny(jar, failed) && start(jar, catalog)) {
        started.add(jar.file());
      } else {
        failed.add(jar.id());
      }
    }
  }

  /** Adds the extensions of one of the files that were loaded, unless it did not start. */
  void addExtensions(Path file, Catalog catalog) {
    PluginJar jar = jars.get(file);
    if (jar != null && started.contains(jar.file())) {
      for (String className : jar.classNames()) {
        catalog.addFromJar(className, manager.getPluginClassLoader(jar.id()), jar.origin());
      }
    }
  }

  private Path copy(Path file) throws IOException {
    // The copy keeps its name, which shows in stack traces and messages.
    Path home =
        temporary(Files.createDirectory(folder.resolve(String.valueOf(temporaries.size()))));
    Path copy = temporary(home.resolve(String.valueOf(file.getFileName())));
    try (InputStream in = Files.newInputStream(file)) {
      Files.copy(in, copy);
    }
    return copy;
  }

  private Path temporary(Path path) {
    // A preview ends with Ctrl-C, and may never get to close().
    path.toFile().deleteOnExit();
    temporaries.push(path);
    return path;
  }

  private static boolean needsAny(PluginJar jar, Set<String> ids) {
    for (PluginDependency dependency : jar.descriptor().getDependencies()) {
      if (ids.contains(dependency.getPluginId())) {
        return true;
      }
    }
    return false;
  }

  private boolean start(PluginJar jar, Catalog catalog) {
    Throwable failure;
    ClassLoader outer = Thread.currentThread().getContextClassLoader();
    try {
      manager.loadPlugin(jar.file());
      loaded.add(jar);
      ContextLoader.enter(manager.getPluginClassLoader(jar.id()));
      if (manager.startPlugin(jar.id()).isStarted()) {
        return true;
      }
      failure = manager.getPlugin(jar.id()).getFailedException();
    } catch (Throwable e) {
      failure = e;
    } finally {
      ContextLoader.restore(outer);
    }
    if (failure instanceof PluginRuntimeException && failure.getCause() != null) {
      failure = failure.getCause();
    }
    String what = "cannot start the Plugin-Class " + jar.descriptor().getPluginClass();
    catalog.report(
        Failures.explain(what, failure, jar.descriptor().getPluginClass(), jar.origin())
            .in(jar.origin().jar()));
    return false;
  }

  /** Stops and unloads every plugin, the last started first. Returns what went wrong. */
  List<Diagnostic> close() {
    List<Diagnostic> problems = new ArrayList<>();
    for (int i = loaded.size() - 1; i >= 0; i--) {
      PluginJar jar = loaded.get(i);
      ClassLoader outer = ContextLoader.enter(manager.getPluginClassLoader(jar.id()));
      try {
        manager.stopAndClose(jar.id());
      } catch (Throwable e) {
        problems.add(
            Failures.explain(
                    "cannot stop the plugin", e, jar.descriptor().getPluginClass(), jar.origin())
                .in(jar.origin().jar()));
      } finally {
        ContextLoader.restore(outer);
      }
    }
    loaded.clear();
    // What cannot be deleted now is tried again when the JVM exits.
    while (!temporaries.isEmpty()) {
      temporaries.pop().toFile().delete();
    }
    return problems;
  }
}
