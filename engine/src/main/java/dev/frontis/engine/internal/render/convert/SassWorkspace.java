package dev.frontis.engine.internal.render.convert;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.text.Glob;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.config.Settings;
import dev.frontis.engine.internal.files.DiskFolder;
import dev.frontis.engine.internal.files.Folder;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.support.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A temporary folder with the file to compile, and the folders from which it may import. */
final class SassWorkspace implements AutoCloseable {
  private final Settings settings;
  private final String path;
  private final Path folder;
  private final List<Path> loadPaths = new ArrayList<>();

  /** The real path of each file in a theme's Sass folder, with what it stands for. */
  private final Map<Path, SourceFile> themeFiles = new HashMap<>();

  SassWorkspace(Settings settings, String path, String source) throws IOException {
    this.settings = settings;
    this.path = path;
    List<String> folders = new ArrayList<>(settings.config().texts("sass.load_paths"));
    folders.add(Loose.text(settings.config().get("sass.sass_dir"), "_sass"));
    for (String name : folders) {
      addLoadPath(name);
    }
    folder = Files.createTempDirectory("frontis-sass").toRealPath();
    try {
      Files.writeString(folder.resolve(entry()), source);
      for (Folder theme : settings.layers().subList(1, settings.layers().size())) {
        unpack(theme);
      }
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
    addLoadPath(Names.folder(path));
    if (settings.isJekyll()) {
      addLoadPath("");
    }
  }

  /** A name may hold patterns, as "vendor/lib-*" does. */
  private void addLoadPath(String name) {
    int star = name.indexOf('*');
    if (star >= 0) {
      String parent = name.substring(0, name.lastIndexOf('/', star) + 1);
      int end = (name + "/").indexOf('/', star);
      Path holder = settings.source().locate(parent);
      String[] children = holder == null ? null : holder.toFile().list();
      for (String child : new TreeSet<>(children == null ? List.of() : List.of(children))) {
        if (!child.contains("*") && Glob.matches(name.substring(parent.length(), end), child)) {
          addLoadPath(parent + child + name.substring(end));
        }
      }
      return;
    }
    Path found = settings.source().locate(name);
    if (found != null) {
      loadPaths.add(found);
    }
  }

  /** A theme may be in a JAR, which no compiler reads. */
  private void unpack(Folder theme) throws IOException {
    for (SourceFile file : theme.walk("_sass", (name, isFolder) -> true, new Problems(false))) {
      Path copy = folder.resolve(file.path());
      Files.createDirectories(folder.resolve(Names.folder(file.path())));
      Files.write(copy, file.bytes());
      themeFiles.put(copy, file);
    }
    loadPaths.add(folder.resolve("_sass"));
  }

  Path folder() {
    return folder;
  }

  /** Returns the name of the file to compile, which no import can mean. */
  String entry() {
    return "frontis-entry." + Names.extension(path);
  }

  List<Path> loadPaths() {
    return loadPaths;
  }

  String read(String name) throws IOException {
    return new String(Files.readAllBytes(folder.resolve(name)), UTF_8);
  }

  /** Returns the real path of a file as the compiler named it. */
  Path resolve(String written) {
    String plain = written.replaceFirst("^file://(/(?=[A-Za-z]:))?", "");
    return DiskFolder.real(folder.resolve(plain).normalize());
  }

  /** Returns a file's path in the site or its theme, or null if it is in neither. */
  @Nullable String nameOf(Path file) {
    SourceFile themed = themeFiles.get(file);
    if (themed != null || isEntry(file)) {
      return themed != null ? themed.path() : path;
    }
    Settings.Places places = settings.places();
    return file.startsWith(places.source()) || file.startsWith(places.site())
        ? places.source().relativize(file).toString().replace('\\', '/')
        : null;
  }

  /** Returns the name that messages give an imported file; "" for the entry. */
  String shown(Path file) {
    SourceFile themed = themeFiles.get(file);
    if (themed != null || isEntry(file)) {
      return themed != null ? themed.shown() : "";
    }
    String name = nameOf(file);
    return name == null ? file.toString() : settings.shown(name);
  }

  private boolean isEntry(Path file) {
    return file.equals(folder.resolve(entry()));
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
