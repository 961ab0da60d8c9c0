package dev.frontis.plugins.sass;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A temporary folder for an installed compiler, with the text to compile and the theme's Sass. */
final class Scratch implements AutoCloseable {
  private final Sheet sheet;
  private final Context context;
  private final Path folder;
  private final Map<Path, SiteFile> themeFiles = new HashMap<>();

  Scratch(Sheet sheet, Context context) throws IOException {
    this.sheet = sheet;
    this.context = context;
    folder = Files.createTempDirectory("frontis-sass").toRealPath();
    try {
      Files.writeString(folder.resolve(entry()), sheet.text());
      copyTheme();
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  /** A theme may be in a JAR, which no compiler reads. */
  private void copyTheme() throws IOException {
    for (SiteFile listed : context.list("_sass")) {
      SiteFile file = context.readFromTheme(listed.path()).orElse(null);
      if (file != null) {
        Path copy = folder.resolve(file.path());
        Files.createDirectories(folder.resolve(Names.folder(file.path())));
        Files.write(copy, file.bytes());
        themeFiles.put(copy, file);
      }
    }
  }

  Path folder() {
    return folder;
  }

  /** Returns the name of the file to compile, which no import can mean. */
  String entry() {
    return "frontis-entry." + Names.extension(sheet.path());
  }

  List<Path> loadPaths() {
    return sheet.loadPaths().stream()
        .map(place -> (place.inTheme() ? folder : context.source()).resolve(place.path()))
        .filter(Files::isDirectory)
        .map(Scratch::real)
        .toList();
  }

  String read(String name) throws IOException {
    return new String(Files.readAllBytes(folder.resolve(name)), UTF_8);
  }

  /** Returns the real path of a file, which sassc names by a path and sass by a URL. */
  Path resolve(String written) {
    String plain = written.replaceFirst("^file://(/(?=[A-Za-z]:))?", "");
    Path asWritten = folder.resolve(plain).normalize();
    return real(
        Files.exists(asWritten) ? asWritten : folder.resolve(Urls.decode(plain)).normalize());
  }

  static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      return path;
    }
  }

  /** Returns a file's path in the site or its theme, or null if it is in neither. */
  @Nullable String nameOf(Path file) {
    SiteFile themed = themeFiles.get(file);
    if (themed != null || isEntry(file)) {
      return themed != null ? themed.path() : sheet.path();
    }
    return Place.isInSite(file, context) ? Names.of(context.source().relativize(file)) : null;
  }

  /** Returns the name that messages give an imported file; "" for the entry. */
  String shown(Path file) {
    SiteFile themed = themeFiles.get(file);
    if (themed != null || isEntry(file)) {
      return themed != null ? themed.shown() : "";
    }
    String name = nameOf(file);
    return name == null ? file.toString() : name;
  }

  private boolean isEntry(Path file) {
    return file.equals(folder.resolve(entry()));
  }

  @Override
  public void close() throws IOException {
    deleteAll(folder);
  }

  static void deleteAll(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
