package dev.frontis.plugins.mkdocs.history;

import dev.frontis.api.git.Checkout;
import dev.frontis.api.git.Git;
import dev.frontis.api.site.Context;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * When a file was made and changed, and by whom, in the times of the commits' authors.
 *
 * @param created when it was first added, under any name; null if a shallow clone cannot tell
 * @param named when it got its present name; null likewise
 * @param authors how many of its commits each person made, by name
 */
public record FileHistory(
    @Nullable Instant created,
    @Nullable Instant named,
    Instant changed,
    Map<String, Integer> authors) {
  /** Returns the history of each of these source files that has one, from one pass over the log. */
  public static Map<String, FileHistory> of(Collection<String> paths, Context context) {
    Path top = context.project();
    if (paths.isEmpty() || Checkout.around(top).filter(it -> it.top().equals(top)).isEmpty()) {
      return Map.of();
    }
    Log log = new Log(paths);
    String command =
        "-c log.follow=false log -z --name-status --relative --root -M --no-show-signature --no-ext-diff --no-textconv"
            + " --decorate=short --format=/%at/%aN%x01%D -- .";
    try {
      Git.read(context.source(), List.of(command.split(" ", -1)), log::take);
    } catch (IOException noGit) {
      return Map.of();
    }
    return log.found;
  }

  /** Reads the fields of the log, from its newest commit. */
  private static final class Log {
    final Map<String, FileHistory> found = new HashMap<>();

    /** Today's path of each file that is still sought, by the path that it had then. */
    private final Map<String, String> sought = new HashMap<>();

    private final List<String> change = new ArrayList<>();
    private Instant time = Instant.EPOCH;
    private String author = "";
    private boolean isCut;

    Log(Collection<String> paths) {
      paths.forEach(path -> sought.put(path, path));
    }

    boolean take(String field) {
      if (change.isEmpty() && field.startsWith("/")) {
        String[] parts = field.substring(1).split("/", 2);
        int end = parts[1].lastIndexOf('\u0001');
        time = Instant.ofEpochSecond(parts[0].isEmpty() ? 0 : Long.parseLong(parts[0]));
        author = parts[1].substring(0, end);
        // Where a shallow clone is cut, every file seems to be new.
        isCut = parts[1].startsWith("grafted", end + 1);
        return !sought.isEmpty();
      }
      change.add(change.isEmpty() ? field.strip() : field);
      boolean renamed = change.get(0).startsWith("R");
      if (change.size() == (renamed ? 3 : 2)) {
        note(change.get(0).equals("A"), renamed, change.get(1), field);
        change.clear();
      }
      return true;
    }

    private void note(boolean added, boolean renamed, String before, String after) {
      String path = sought.remove(after);
      if (path == null || isCut) {
        return;
      }
      FileHistory later =
          found.getOrDefault(path, new FileHistory(null, null, time, new TreeMap<>()));
      later.authors().merge(author, 1, Integer::sum);
      Instant named = later.named() == null && (added || renamed) ? time : later.named();
      found.put(
          path, new FileHistory(added ? time : null, named, later.changed(), later.authors()));
      if (!added) {
        sought.put(before, path);
      }
    }
  }
}
