package dev.frontis.engine.internal.write;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.text.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/** A folder that a site may safely be built into. Immutable. */
public final class Destination {
  private final Path site;
  private final Path folder;
  private final boolean insideSource;
  private final boolean link;
  private final List<String> keepFiles;

  private Destination(
      Path site, Path folder, boolean insideSource, boolean link, List<String> keepFiles) {
    this.site = site;
    this.folder = folder;
    this.insideSource = insideSource;
    this.link = link;
    this.keepFiles = List.copyOf(keepFiles);
  }

  /**
   * Checks a destination, by real paths, and touches nothing.
   *
   * @param inputs folders that hold only input, such as the layouts; they need not exist
   * @param keepFiles beginnings of paths that are never deleted, as Jekyll's {@code keep_files}
   * @throws DiagnosticException if building there could harm the site
   */
  public static Destination of(
      Path site, Path source, Path destination, Collection<Path> inputs, List<String> keepFiles) {
    try {
      Path realSite = real(site);
      Path realSource = real(source);
      Path folder = real(destination);
      if (realSource.startsWith(folder) || realSite.startsWith(folder)) {
        boolean same = folder.equals(realSource) || folder.equals(realSite);
        throw refuse(destination, (same ? "is" : "contains") + " the site's source");
      }
      for (Path input : inputs) {
        Path real = real(input);
        if (!realSource.startsWith(real) && (folder.startsWith(real) || real.startsWith(folder))) {
          throw refuse(destination, "overlaps " + input + ", which the site is built from");
        }
      }
      for (String own : List.of(StateFolder.NAME, ".git")) {
        if (folder.startsWith(realSite.resolve(own))) {
          throw refuse(destination, "is in the site's " + own + " folder");
        }
      }
      if (Files.exists(folder) && !Files.isDirectory(folder)) {
        throw refuse(destination, "is a file");
      }
      return new Destination(
          realSite,
          folder,
          folder.startsWith(realSource),
          Files.isSymbolicLink(destination),
          keepFiles);
    } catch (IOException e) {
      throw refuse(destination, "cannot be used: " + Disk.reason(e));
    }
  }

  /** Returns the real path, which may not exist yet. */
  public Path folder() {
    return folder;
  }

  /** Starts a build, waiting for any other that is writing here. */
  public Transaction begin() {
    try {
      return new Transaction(this);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Deletes what the site wrote here, and the folder too if it is in the site and left empty. */
  public Changes clean() {
    Changes changes;
    try (Transaction nothing = begin()) {
      changes = nothing.finish(true);
    }
    if (folder.startsWith(site) && !link) {
      Disk.tryDelete(folder);
    }
    return changes;
  }

  Path site() {
    return site;
  }

  boolean isInsideSource() {
    return insideSource;
  }

  boolean keeps(String path) {
    for (String kept : keepFiles) {
      if (!kept.isEmpty() && path.startsWith(kept)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the name under which the record knows this destination. */
  String key() {
    Path named = folder.startsWith(site) ? site.relativize(folder) : folder;
    return Names.of(named);
  }

  /** Returns a path in the destination as messages name it. */
  String shown(String path) {
    return key() + "/" + path;
  }

  DiagnosticException failure(IOException e) {
    return new DiagnosticException(
        Diagnostic.error("cannot write to " + key() + ": " + Disk.reason(e))
            .withHint("check the free space and the permissions, then build again"),
        e);
  }

  /** Resolves links as far as the path exists. A link to nowhere is an error. */
  private static Path real(Path path) throws IOException {
    Path absolute = path.toAbsolutePath();
    Path parent = absolute.getParent();
    if (parent == null || Files.exists(absolute, LinkOption.NOFOLLOW_LINKS)) {
      return absolute.toRealPath();
    }
    // "missing/../link" comes back to something that exists.
    Path resolved = real(parent).resolve(absolute.getFileName()).normalize();
    return Files.exists(resolved, LinkOption.NOFOLLOW_LINKS) ? resolved.toRealPath() : resolved;
  }

  private static DiagnosticException refuse(Path destination, String why) {
    return new DiagnosticException(
        Diagnostic.error("the destination " + destination + " " + why)
            .withHint("choose a folder that is only for the built site, such as \"output\""));
  }
}
