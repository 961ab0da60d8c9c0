package dev.frontis.api.plugin;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatterLoader;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.internal.ContextLoader;
import dev.frontis.api.internal.NamedJars;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The extensions on a class path and in folders of plugins, one instance of each.
 *
 * <pre>{@code
 * try (Plugins plugins = Plugins.load(Path.of("plugins"))) {
 *   Document post = plugins.loaders().read(Path.of("post.md"));
 * }
 * }</pre>
 *
 * <p>The order is first in, first out, and the same on every machine: the built-ins (the loaders
 * yaml, toml, json and comment first); then the rest of the class path, by the file name of each
 * entry; then the JARs and Java files, folder by folder and by file name. Within a JAR it is the
 * order of its {@code META-INF/extensions.idx}. pf4j's ordinals play no part.
 *
 * <p>The Java files of a folder that use Frontis are compiled together, which takes {@code
 * dev.frontis:frontis-compiler} on the class path. The engine brings it.
 *
 * <p>Thread-safe. Instances share nothing, and each sees the JARs as they were when it was loaded.
 * No argument or result is null.
 */
public final class Plugins implements AutoCloseable {
  private final List<Catalog.Entry> entries;
  private final @Nullable FolderPlugins dropIns;
  private final List<Diagnostic> warnings;
  private boolean closed;

  private Plugins(Catalog catalog, @Nullable FolderPlugins dropIns) {
    this.entries = List.copyOf(catalog.entries());
    this.warnings = List.copyOf(catalog.warnings());
    this.dropIns = dropIns;
  }

  /** Loads as {@link #load(ClassLoader, List)} does, with the class loader that holds this API. */
  public static Plugins load(Path... folders) {
    return load(Plugins.class.getClassLoader(), List.of(folders));
  }

  /**
   * Finds and creates all extensions. This runs the code in the JARs, with this process's rights.
   *
   * @param classLoader is searched for extensions, and is the parent of each JAR's class loader; it
   *     must see this copy of the API
   * @param folders hold plugin JARs and Java files; one that does not exist holds none
   * @throws DiagnosticException with every failure, each naming its JAR, its cause and the fix
   */
  public static Plugins load(ClassLoader classLoader, List<Path> folders) {
    return discover(classLoader, folders, null);
  }

  /**
   * Loads as {@link #load(ClassLoader, List)} does, and allows {@code //DEPS} lines in Java files.
   *
   * @param libraries gives the JARs for all the lines of a folder, with those that they need in
   *     turn, or throws {@link DiagnosticException}; it is not asked if there are none
   */
  public static Plugins load(
      ClassLoader classLoader, List<Path> folders, Function<List<Library>, List<Path>> libraries) {
    return discover(classLoader, folders, Objects.requireNonNull(libraries));
  }

  /**
   * Returns the Java files in and below a folder that make up its plugin, by name: those that use
   * Frontis, and those that they need. It compiles and runs nothing.
   *
   * @throws DiagnosticException if one cannot be read
   */
  public static List<Path> sources(Path folder) {
    List<Path> files = new ArrayList<>();
    for (Path file : JarFolders.list(List.of(folder), new Catalog())) {
      if (SourceFiles.isSource(file)) {
        files.add(file);
      }
    }
    return files.isEmpty()
        ? List.of()
        : List.copyOf(
            SourceFiles.among(folder, files, Plugins.class.getClassLoader()).contents().keySet());
  }

  private static Plugins discover(
      ClassLoader classLoader,
      List<Path> folders,
      @Nullable Function<List<Library>, List<Path>> libraries) {
    Catalog catalog = new Catalog();
    ClassPath.discover(Objects.requireNonNull(classLoader), catalog);
    List<Path> files = JarFolders.list(folders, catalog);
    FolderPlugins dropIns = null;
    if (!files.isEmpty()) {
      dropIns = new FolderPlugins(libraries);
      dropIns.load(folders, files, classLoader, catalog);
    }
    if (catalog.problems().isEmpty()) {
      return new Plugins(catalog, dropIns);
    }
    List<Diagnostic> problems = new ArrayList<>(catalog.problems());
    if (dropIns != null) {
      problems.addAll(dropIns.close());
    }
    problems.sort((a, b) -> a.file().compareTo(b.file()));
    throw new DiagnosticException(problems);
  }

  /**
   * Returns a class loader for {@link #load(ClassLoader, List)} that adds JARs to {@code parent}.
   * The caller closes it.
   *
   * @param jars each JAR, in order, with what messages call it, such as its Maven coordinates; ""
   *     stands for its file name
   */
  public static URLClassLoader classLoader(Map<Path, String> jars, ClassLoader parent)
      throws IOException {
    return NamedJars.open(jars, parent);
  }

  /** Returns a warning for each ZIP or subfolder that looks like a plugin, but was not loaded. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  /** Returns the version of Frontis, which a manifest's {@code Plugin-Requires} must admit. */
  public static String frontisVersion() {
    return Versions.FRONTIS;
  }

  /** Returns the extensions of a type in order; the same instances on every call. */
  public <T> List<T> extensions(Class<T> type) {
    List<T> found = new ArrayList<>();
    for (Catalog.Entry entry : entries) {
      if (type.isInstance(entry.extension())) {
        found.add(type.cast(entry.extension()));
      }
    }
    return Collections.unmodifiableList(found);
  }

  /** Returns where an extension came from: {@code code}, if it was not found by this object. */
  public Origin origin(Object extension) {
    Catalog.Entry entry = entry(extension);
    return entry == null ? Origin.CODE : entry.origin();
  }

  /**
   * Returns the error for something that an extension threw, naming the extension, its JAR, the
   * cause and the fix. The caller adds the file in hand.
   */
  public Diagnostic failure(Object extension, Throwable thrown) {
    Catalog.Entry entry = entry(extension);
    return failure(
        extension, entry == null ? extension.getClass().getName() : entry.name(), thrown);
  }

  /** As {@link #failure(Object, Throwable)}, for a part called {@code name} that it provided. */
  public Diagnostic failure(Object extension, String name, Throwable thrown) {
    Origin origin = origin(extension);
    Diagnostic failure =
        Failures.explain(
            "the extension \"" + name + "\" (" + origin + ") failed",
            thrown,
            extension.getClass().getName(),
            origin);
    return origin.isBuiltIn() ? failure.withHint("this is a bug in Frontis: report it") : failure;
  }

  /** Returns a registry of all loaders, first in, first out, with default settings. */
  public LoaderRegistry loaders() {
    return LoaderRegistry.builder().addAll(extensions(FrontMatterLoader.class)).build();
  }

  /**
   * Returns the loaders as a site's {@code loaders: {order, disable}} arranges them.
   *
   * @param builder holds the other settings, such as the encoding; the loaders are added to it
   * @param order the names to ask first; naming a loader also accepts its overlaps with later ones
   * @param disable the names that may not claim files
   * @throws DiagnosticException for a name that no loader has, listing the known ones
   */
  public SiteLoaders loaders(
      LoaderRegistry.Builder builder, List<String> order, List<String> disable) {
    builder.addAll(extensions(FrontMatterLoader.class)).order(order).disable(disable);
    return new SiteLoaders(this, builder.build(), order);
  }

  /**
   * Closes each extension that is {@link AutoCloseable}, stops the plugins and releases their JARs,
   * after which their extensions must not be used. Closing again does nothing.
   *
   * @throws DiagnosticException if a plugin fails to stop; all are released even so
   */
  @Override
  public synchronized void close() {
    List<Diagnostic> problems = new ArrayList<>();
    for (int i = entries.size() - 1; i >= 0 && !closed; i--) {
      if (entries.get(i).extension() instanceof AutoCloseable closeable) {
        ClassLoader outer = ContextLoader.enter(closeable.getClass().getClassLoader());
        try {
          closeable.close();
        } catch (Exception | LinkageError e) {
          problems.add(failure(closeable, e).in(entries.get(i).origin().jar()));
        } finally {
          ContextLoader.restore(outer);
        }
      }
    }
    closed = true;
    if (dropIns != null) {
      problems.addAll(dropIns.close());
    }
    if (!problems.isEmpty()) {
      throw new DiagnosticException(problems);
    }
  }

  private Catalog.@Nullable Entry entry(Object extension) {
    for (Catalog.Entry entry : entries) {
      if (entry.isOf(extension)) {
        return entry;
      }
    }
    return null;
  }
}
