package dev.frontis.engine.internal.read;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.support.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Lists the source. After a save that only replaced listed files it looks at those alone, since the
 * walk is most of the time that a large site takes to load again. Any other change walks it anew.
 */
final class Listing {
  private static final int MOST_SAVED = 8;

  private final Set<Path> changed = new HashSet<>();
  private List<SourceFile> files = new ArrayList<>();
  private List<String> ignored = List.of();
  private List<?> inputs = List.of();
  private Problems found = new Problems(false);

  /** Notes real paths that changed since the last listing. */
  void note(Set<Path> paths) {
    changed.addAll(paths);
  }

  List<SourceFile> list(Settings settings, Selection selection, Problems problems) {
    List<?> now = List.of(settings.places(), settings.config().values());
    if (!now.equals(inputs) || !refresh(settings.places().source())) {
      inputs = now;
      found = new Problems(false);
      Unignored filter =
          Surroundings.of(settings) != Surroundings.NONE
              ? new Unignored(settings, selection, found)
              : null;
      files = settings.source().walk("", filter == null ? selection : filter, found);
      ignored = filter == null ? List.of() : filter.ignored;
    }
    changed.clear();
    problems.addAll(found.list());
    return new ArrayList<>(files);
  }

  /** Returns the files and folders that the last listing left out because git ignores them. */
  List<String> ignored() {
    return ignored;
  }

  private boolean refresh(Path source) {
    if (changed.isEmpty() || changed.size() > MOST_SAVED || !found.list().isEmpty()) {
      return false;
    }
    boolean any = false;
    for (Path path : changed) {
      if (!path.startsWith(source) || path.endsWith(".gitignore")) {
        return false;
      }
      String name = Names.of(source.relativize(path));
      if (replace(path, name)) {
        any = true;
      } else if (!wasTemporary(path, name)) {
        return false;
      }
    }
    return any;
  }

  /** Returns whether a path is listed, under its own name, and is still a plain file. */
  private boolean replace(Path path, String name) {
    BasicFileAttributes now;
    try {
      now = Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
    } catch (IOException e) {
      return false;
    }
    boolean listed = false;
    for (int i = 0; i < files.size() && now.isRegularFile(); i++) {
      if (files.get(i) instanceof SourceFile.OnDisk old && old.file().equals(path)) {
        files.set(i, new SourceFile.OnDisk(old.path(), old.shown(), path, now));
        listed |= old.path().equals(name);
      }
    }
    return listed;
  }

  /** An editor saves through a file that is gone again, and that nothing listed came from. */
  private boolean wasTemporary(Path path, String name) {
    return !Files.exists(path, NOFOLLOW_LINKS)
        && files.stream()
            .noneMatch(
                file ->
                    Names.isWithin(file.path(), name)
                        || (file instanceof SourceFile.OnDisk it && it.file().startsWith(path)));
  }
}
