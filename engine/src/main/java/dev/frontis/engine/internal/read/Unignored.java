package dev.frontis.engine.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.git.Checkout;
import dev.frontis.api.text.GitIgnore;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.files.DiskFolder;
import dev.frontis.engine.internal.files.Folder;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.support.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Knows what git ignores, and narrows one walk of the source by it. In a bare folder that leaves
 * out all that {@code include} does not name, and elsewhere only the folders of build tools.
 */
final class Unignored implements Folder.Filter {
  /** The paths that were turned away. That of a folder ends in a slash. */
  final List<String> ignored = new ArrayList<>();

  private final Selection selection;
  private final Problems problems;
  private final @Nullable Checkout checkout;
  private final boolean bare;
  private final Path source;
  private final Map<String, GitIgnore> files = new HashMap<>();

  /** Ignored folders that were entered all the same, for something that is included. */
  private final Set<String> entered = new HashSet<>();

  /** The outermost folder whose {@code .gitignore} counts, and the way from it to the source. */
  private Path top;

  private String way;

  Unignored(Settings settings, Selection selection, Problems problems) {
    this.selection = selection;
    this.problems = problems;
    bare = BareFolder.is(settings);
    source = settings.places().source();
    Path site = settings.places().site();
    checkout = Checkout.around(source).orElse(null);
    top = checkout != null ? checkout.top() : source.startsWith(site) ? site : source;
    way = top.relativize(source).toString().replace('\\', '/');
    for (String folder = way; !folder.isEmpty(); folder = Names.folder(folder)) {
      // Whoever builds an ignored folder, such as generated docs, means its files.
      if (ignores(folder, true)) {
        top = source;
        way = "";
        files.clear();
        break;
      }
    }
  }

  @Override
  public boolean accept(String path, boolean folder) {
    if (!selection.accept(path, folder)) {
      return false;
    }
    if (!bare && !entered.contains(Names.folder(path)) && !(folder && isToolFolder(path))) {
      return true;
    }
    if (!entered.contains(Names.folder(path)) && !ignores(Names.join(way, path), folder)) {
      return true;
    }
    if (selection.isAskedFor(path, folder) || (folder && selection.leadsToIncluded(path))) {
      entered.add(path);
      return true;
    }
    ignored.add(folder ? path + "/" : path);
    return false;
  }

  /** A folder such as {@code assets/build} holds what a tool made for the site. */
  private boolean isToolFolder(String path) {
    return FileKinds.isToolFolder(path)
        && DiskFolder.names(source.resolve(Names.folder(path))).stream()
            .anyMatch(FileKinds::buildsProgram);
  }

  /** Returns whether git ignores a file or a folder that holds it, and {@code include} lacks it. */
  boolean ignores(String path) {
    String whole = Names.normalize(Names.join(way, path));
    for (String part = whole; !part.isEmpty() && !Names.climbs(part); part = Names.folder(part)) {
      if (ignores(part, !part.equals(whole))) {
        return !selection.isAskedFor(path, false);
      }
    }
    return false;
  }

  /** The nearest file with a pattern for the path decides. */
  private boolean ignores(String path, boolean isFolder) {
    String folder = path;
    do {
      folder = Names.folder(folder);
      String inside = folder.isEmpty() ? path : path.substring(folder.length() + 1);
      Boolean verdict = files.computeIfAbsent(folder, this::rules).ignores(inside, isFolder);
      if (verdict != null) {
        return verdict;
      }
    } while (!folder.isEmpty());
    return false;
  }

  private GitIgnore rules(String folder) {
    String personal =
        checkout != null && top.resolve(folder).equals(checkout.top())
            ? text(checkout.excludes()) + "\n"
            : "";
    return new GitIgnore(personal + text(top.resolve(folder).resolve(".gitignore")));
  }

  private String text(Path file) {
    try {
      String text = Files.isRegularFile(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
      return text.startsWith("\uFEFF") ? text.substring(1) : text;
    } catch (IOException e) {
      problems.add(
          Diagnostic.error("cannot read this file, which says what must not be published: " + e)
              .in(file.toString())
              .withHint("check its permissions"));
      return "";
    }
  }
}
