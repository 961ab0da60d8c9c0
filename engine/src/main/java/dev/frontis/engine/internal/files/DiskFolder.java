package dev.frontis.engine.internal.files;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.support.Problems;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A folder on disk. It follows symbolic links that stay inside a boundary, and no others. */
public final class DiskFolder implements Folder {
  private final Path root;
  private final String shown;
  private final Path boundary;
  private final List<Path> hidden;

  /**
   * All paths are real paths.
   *
   * @param shown what messages put before the paths in it
   * @param boundary the folder that holds {@code root} and all that may be read
   * @param hidden folders that a walk never enters, such as the destination
   */
  public DiskFolder(Path root, String shown, Path boundary, List<Path> hidden) {
    this.root = root;
    this.shown = shown;
    this.boundary = boundary;
    this.hidden = hidden;
  }

  /** Returns the real path, or for a path that is not there yet, what it would be. */
  public static Path real(Path path) {
    Path absolute = path.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException e) {
      Path parent = absolute.getParent();
      return parent == null ? absolute : real(parent).resolve(absolute.getFileName()).normalize();
    }
  }

  /** Returns the names in a folder, in order; none if it cannot be listed. */
  public static List<String> names(Path folder) {
    String[] names = folder.toFile().list();
    if (names == null) {
      return List.of();
    }
    Arrays.sort(names);
    return List.of(names);
  }

  @Override
  public List<SourceFile> walk(String folder, Filter filter, Problems problems) {
    List<SourceFile> files = new ArrayList<>();
    try {
      Path start = locate(folder);
      if (start != null && Files.isDirectory(start)) {
        new Walk(filter, problems, files).enter(start, folder);
      }
    } catch (DiagnosticException e) {
      problems.add(e.diagnostic().in(Names.join(shown, folder)));
    }
    return files;
  }

  @Override
  public @Nullable SourceFile find(String path) {
    Path file = locate(path);
    try {
      BasicFileAttributes attributes =
          file == null ? null : Files.readAttributes(file, BasicFileAttributes.class);
      String normal = Names.normalize(path);
      return file == null || attributes == null || !attributes.isRegularFile()
          ? null
          : new SourceFile.OnDisk(normal, Names.join(shown, normal), file, attributes);
    } catch (IOException e) {
      return null;
    }
  }

  /**
   * Returns the real path of a file or folder, or null if there is none.
   *
   * @throws DiagnosticException if the path leads outside
   */
  public @Nullable Path locate(String path) {
    try {
      Path wanted = root.resolve(Names.normalize(path)).normalize();
      Path real = wanted.startsWith(boundary) ? wanted.toRealPath() : wanted;
      if (!real.startsWith(boundary)) {
        throw new DiagnosticException(
            Diagnostic.error("\"" + path + "\" leads outside the site")
                .withHint("copy it into the site; Frontis reads nothing outside"));
      }
      return real;
    } catch (IOException | InvalidPathException e) {
      return null;
    }
  }

  private final class Walk {
    private final Filter filter;
    private final Problems problems;
    private final List<SourceFile> files;
    private final List<Path> entered = new ArrayList<>();

    Walk(Filter filter, Problems problems, List<SourceFile> files) {
      this.filter = filter;
      this.problems = problems;
      this.files = files;
    }

    void enter(Path folder, String path) {
      Map<String, Path> entries = new TreeMap<>();
      try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
        for (Path entry : stream) {
          entries.put(entry.getFileName().toString(), entry);
        }
      } catch (NoSuchFileException e) {
        return; // Deleted since it was listed, as happens while a preview runs.
      } catch (IOException | DirectoryIteratorException e) {
        unreadable(path, e);
      }
      entered.add(folder);
      for (Map.Entry<String, Path> entry : entries.entrySet()) {
        visit(entry.getValue(), Names.join(path, entry.getKey()));
      }
      entered.remove(entered.size() - 1);
    }

    private void visit(Path entry, String path) {
      try {
        BasicFileAttributes attributes =
            Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        if (attributes.isSymbolicLink()) {
          follow(entry, path);
        } else if (filter.accept(path, attributes.isDirectory())) {
          take(entry, path, attributes);
        }
      } catch (NoSuchFileException e) {
        return; // As in enter.
      } catch (IOException e) {
        unreadable(path, e);
      }
    }

    private void follow(Path link, String path) throws IOException {
      if (!filter.accept(path, Files.isDirectory(link))) {
        return;
      }
      if (!Files.exists(link)) {
        leaveOut(path, "leads nowhere", "delete it, or point it at a file of the site");
        return;
      }
      Path target = link.toRealPath();
      if (!target.startsWith(boundary)) {
        leaveOut(path, "leads outside the site", "copy what it points at into the site");
      } else if (entered.stream().anyMatch(folder -> folder.startsWith(target))) {
        leaveOut(path, "makes a loop", "delete it, or list it under \"exclude\" in the config");
      } else if (hidden.stream().noneMatch(target::startsWith)) {
        take(target, path, Files.readAttributes(target, BasicFileAttributes.class));
      }
    }

    private void take(Path real, String path, BasicFileAttributes attributes) {
      if (path.indexOf('\uFFFD') >= 0) {
        problems.add(
            Diagnostic.error("this name is not valid in the system's encoding")
                .in(Names.join(shown, path))
                .withHint("run with a UTF-8 locale (LC_ALL=C.UTF-8), or rename the file"));
      } else if (attributes.isRegularFile()) {
        files.add(new SourceFile.OnDisk(path, Names.join(shown, path), real, attributes));
      } else if (attributes.isDirectory() && !hidden.contains(real)) {
        enter(real, path);
      }
    }

    private void leaveOut(String path, String why, String hint) {
      problems.add(
          Diagnostic.warning("this symbolic link " + why + ", so it is left out")
              .in(Names.join(shown, path))
              .withHint(hint));
    }

    private void unreadable(String path, Exception e) {
      problems.add(
          Diagnostic.error("cannot read this: " + e)
              .in(Names.join(shown, path))
              .withHint("check its permissions, or list it under \"exclude\" in the config"));
    }
  }
}
