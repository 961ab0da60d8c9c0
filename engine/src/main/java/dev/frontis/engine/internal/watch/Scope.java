package dev.frontis.engine.internal.watch;

import dev.frontis.api.text.Glob;
import dev.frontis.engine.internal.config.SiteFolder;
import dev.frontis.engine.internal.extensions.WatchedFiles;
import dev.frontis.engine.internal.files.DiskFolder;
import dev.frontis.engine.internal.model.Options;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.pipeline.KnownSite;
import dev.frontis.engine.internal.pipeline.Setup;
import dev.frontis.engine.internal.write.StateFolder;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;

/**
 * The files whose changes matter. All paths are real paths.
 *
 * @param inputs files and whole folders, which need not exist
 * @param ignored files and folders within them, such as the destination
 * @param named patterns for the names of tools' folders that the config asks for
 */
record Scope(List<Path> inputs, List<Path> ignored, List<String> named) {
  /** Returns what is known to matter while the config cannot be read. */
  static Scope of(Options options) {
    SiteFolder site = KnownSite.of(options).folder();
    List<Path> inputs = new ArrayList<>(List.of(site.real(), site.plugins()));
    inputs.addAll(site.configFiles());
    inputs.replaceAll(DiskFolder::real);
    return new Scope(List.copyOf(inputs), logs(), List.of());
  }

  static Scope of(Setup setup) {
    Settings settings = setup.settings();
    Settings.Places places = settings.places();
    List<Path> inputs = new ArrayList<>(List.of(places.site(), places.source()));
    places.inputs().stream()
        .filter(input -> !input.startsWith(places.site()) || isInToolFolder(input, places.site()))
        .forEach(inputs::add);
    List<String> folders = WatchedFiles.declaredFolders(setup.extensions());
    for (Path real : WatchedFiles.inProject(folders, setup.extensions())) {
      if (!real.startsWith(places.site())) {
        inputs.add(real);
      }
    }
    folders.addAll(settings.config().texts("include"));
    folders.add(settings.folder("collections_dir"));
    Settings.FOLDER_KEYS.forEach(key -> folders.add(settings.folder(key)));
    List<Path> ignored = new ArrayList<>(logs());
    ignored.add(DiskFolder.real(places.destination()));
    ignored.add(places.site().resolve("vendor").resolve("bundle"));
    ignored.removeIf(path -> inputs.stream().anyMatch(input -> input.startsWith(path)));
    List<String> named = new ArrayList<>();
    for (String path : folders) {
      named.addAll(List.of(path.split("/", -1)));
    }
    return new Scope(List.copyOf(inputs), List.copyOf(ignored), List.copyOf(named));
  }

  /** Returns this with one more input, unless it is watched already. */
  Scope with(Path file) {
    List<Path> more = new ArrayList<>(inputs);
    more.add(file);
    return contains(file) ? this : new Scope(List.copyOf(more), ignored, named);
  }

  /** Returns whether a path is in scope, or is a folder on the way to an input. */
  boolean needs(Path path) {
    return contains(path) || inputs.stream().anyMatch(input -> input.startsWith(path));
  }

  /** Returns the folders to start from, none of them inside another. */
  List<Path> roots() {
    List<Path> folders = inputs.stream().map(Scope::nearestFolder).distinct().toList();
    return folders.stream()
        .filter(one -> folders.stream().noneMatch(top -> !top.equals(one) && one.startsWith(top)))
        .toList();
  }

  interface Visitor {
    void visit(Path path, BasicFileAttributes attributes) throws IOException;
  }

  /** Visits the folders that are needed at and under {@code top}, and every file in them. */
  void walk(Path top, Visitor visitor) throws IOException {
    Files.walkFileTree(
        top,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes)
              throws IOException {
            if (!needs(folder)) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            try {
              visitor.visit(folder, attributes);
              return FileVisitResult.CONTINUE;
            } catch (NoSuchFileException | NotDirectoryException | AccessDeniedException e) {
              return FileVisitResult.SKIP_SUBTREE;
            }
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            visitor.visit(file, attributes);
            return FileVisitResult.CONTINUE;
          }

          // Gone already, or unreadable, which the build reports if it matters.
          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) {
            return FileVisitResult.CONTINUE;
          }
        });
  }

  private boolean contains(Path path) {
    return ignored.stream().noneMatch(path::startsWith)
        && inputs.stream().anyMatch(input -> path.startsWith(input) && isWanted(path, input));
  }

  private boolean isWanted(Path path, Path top) {
    for (int i = top.getNameCount(); i < path.getNameCount(); i++) {
      String name = path.getName(i).toString();
      if (name.equals(".git") || name.equals(StateFolder.NAME)) {
        return false;
      }
      if (isToolName(name)
          && (i < path.getNameCount() - 1 || Files.isDirectory(path))
          && named.stream().noneMatch(pattern -> Glob.matches(pattern, name))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isInToolFolder(Path path, Path top) {
    for (Path name : top.relativize(path)) {
      if (isToolName(name.toString()) || name.toString().equals("vendor")) {
        return true;
      }
    }
    return false;
  }

  /** Such folders are large or busy, and the system limits how many can be watched. */
  private static boolean isToolName(String name) {
    return name.startsWith(".") || name.equals("node_modules");
  }

  /** With output sent to a file in the site, as by nohup, each report would be a change. */
  private static List<Path> logs() {
    return List.of(
        DiskFolder.real(Path.of("/dev/stdout")), DiskFolder.real(Path.of("/dev/stderr")));
  }

  // An editor replaces a file when it saves, so it is the file's folder that is watched.
  private static Path nearestFolder(Path path) {
    Path parent = path.getParent();
    return parent == null || path.toFile().isDirectory() ? path : nearestFolder(parent);
  }
}
