package dev.frontis.engine.internal.extensions;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.files.DiskFolder;
import dev.frontis.engine.internal.files.Folder;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.model.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Finds files for extensions: in the site, in its theme, or elsewhere in the project. */
final class ProjectFiles {
  private static final List<String> BUILD_FILES =
      List.of(
          "pom.xml", "settings.gradle", "settings.gradle.kts", "build.gradle", "build.gradle.kts");

  private final Services services;
  private final Settings settings;
  private final Path project;
  private final DiskFolder source;

  ProjectFiles(Services services) {
    this.services = services;
    settings = services.settings();
    Settings.Places places = settings.places();
    Path site = places.source().startsWith(places.site()) ? places.site() : places.source();
    project = services.safe() ? site : projectOf(site);
    source = new DiskFolder(places.source(), places.shownSource(), project, List.of());
  }

  /** The home folder is never a project, though some people keep its settings in git. */
  private static Path projectOf(Path site) {
    Path home = DiskFolder.real(Path.of(System.getProperty("user.home")));
    Path built = site;
    for (Path folder = site;
        folder != null && !home.startsWith(folder);
        folder = folder.getParent()) {
      if (Files.exists(folder.resolve(".git"))) {
        return folder;
      }
      for (String name : BUILD_FILES) {
        built = Files.isRegularFile(folder.resolve(name)) ? folder : built;
      }
    }
    return built;
  }

  Path project() {
    return project;
  }

  Optional<SiteFile> read(String path) {
    Optional<SiteFile> own = find(source, settings.places().source(), path);
    return own.isPresent() ? own : readFromTheme(path);
  }

  Optional<SiteFile> readFromSiteFolder(String path) {
    return find(settings.root(), settings.places().site(), path);
  }

  private Optional<SiteFile> find(DiskFolder folder, Path root, String path) {
    Path real = folder.locate(path);
    for (Path name : real == null ? Path.of("") : project.relativize(real)) {
      if (name.toString().equalsIgnoreCase(".git")) {
        throw new DiagnosticException(
            Diagnostic.error(
                    "\"" + path + "\" is one of git's own files, which may hold credentials")
                .withHint("name a file of the project"));
      }
    }
    services.watched().note(root, path);
    SourceFile file = folder.find(path);
    return file == null
        ? Optional.empty()
        : Optional.of(new Found(file, services.loaders(), false));
  }

  Optional<SiteFile> readFromTheme(String path) {
    SourceFile file = null;
    for (int i = 1;
        file == null && i < settings.layers().size() && !Names.climbs(Names.normalize(path));
        i++) {
      file = settings.layers().get(i).find(path);
    }
    return file == null ? Optional.empty() : Optional.of(new Found(file, services.loaders(), true));
  }

  List<SiteFile> list(String folder) {
    Map<String, SiteFile> files = new TreeMap<>();
    for (int i = 0; i < settings.layers().size(); i++) {
      Folder layer = settings.layers().get(i);
      Folder.Filter all = (path, isFolder) -> !Names.file(path).equals(".git");
      for (SourceFile file : layer.walk(Names.normalize(folder), all, services.problems())) {
        files.putIfAbsent(file.path(), new Found(file, services.loaders(), i > 0));
      }
    }
    return List.copyOf(files.values());
  }

  private record Found(SourceFile file, LoaderRegistry loaders, boolean inTheme)
      implements SiteFile {
    @Override
    public String path() {
      return file.path();
    }

    @Override
    public String shown() {
      return file.shown();
    }

    @Override
    public Optional<Path> location() {
      return file instanceof SourceFile.OnDisk it ? Optional.of(it.file()) : Optional.empty();
    }

    @Override
    public long size() {
      return file.size();
    }

    @Override
    public Instant modified() {
      return file.modified();
    }

    @Override
    public byte[] bytes() {
      return file.bytes();
    }

    @Override
    public String text() {
      return loaders.decode(file.shown(), file.bytes());
    }
  }
}
