package dev.frontis.api.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.site.Context;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Supplier;

/** Finds when each file was last committed, in one pass over the history from its newest end. */
public final class CommitDates {
  /** Starts the field of a commit. No path does, so the two cannot be confused. */
  private static final String COMMIT = "/";

  private final Set<String> wanted;
  private final String cuts;

  /** For each file found: its time in seconds, a space, its path and a NUL. */
  private final StringBuilder found = new StringBuilder();

  private String seconds = "";

  private CommitDates(List<String> paths, String cuts) {
    wanted = new HashSet<>(paths);
    this.cuts = cuts;
  }

  /**
   * Returns the time of each of these paths that has one, and keeps it in the extension's cache.
   *
   * @param paths relative to the source folder
   * @param editsOnly whether to pass over merges, and the commits at which a shallow clone is cut
   * @throws UncheckedIOException if git cannot be started
   */
  public static Map<String, Instant> of(
      List<String> paths, boolean editsOnly, Checkout checkout, Context context) {
    String commit = checkout.commit();
    String cuts = checkout.cuts();
    Path source = context.source();
    Supplier<byte[]> pass =
        () -> new CommitDates(paths, editsOnly ? cuts : "").read(source, !editsOnly);
    byte[] found;
    try {
      List<?> inputs = List.of(commit, cuts, source, paths, editsOnly);
      found = commit.isEmpty() ? pass.get() : context.cache(inputs, pass);
    } catch (NoSuchElementException noHistory) {
      return Map.of();
    }
    Map<String, Instant> dates = new HashMap<>();
    for (String entry : new String(found, UTF_8).split("\0", -1)) {
      int space = entry.indexOf(' ');
      if (space > 0) {
        long time = Long.parseLong(entry.substring(0, space));
        dates.put(entry.substring(space + 1), Instant.ofEpochSecond(time));
      }
    }
    return dates;
  }

  /** It throws if git fails, so that the failure is not kept in the cache. */
  private byte[] read(Path source, boolean merges) {
    String log =
        "-c log.follow=false log -z --name-only --relative --root --no-renames --no-show-signature";
    try {
      List<String> arguments =
          new ArrayList<>(List.of((log + (merges ? " -c" : "")).split(" ", -1)));
      arguments.addAll(List.of("--format=" + COMMIT + "%H %ct", "--", "."));
      if (!Git.read(source, arguments, this::take)) {
        throw new NoSuchElementException("git gave no history");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
    return found.toString().getBytes(UTF_8);
  }

  /** Takes one field of the log, and returns whether any file is still wanted. */
  private boolean take(String field) {
    if (field.startsWith(COMMIT)) {
      int space = field.indexOf(' ');
      // Where a shallow clone is cut, every file seems to be new. No date is better than that one.
      seconds = cuts.contains(field.substring(1, space)) ? "" : field.substring(space + 1).strip();
      return true;
    }
    String path = field.startsWith("\n") ? field.substring(1) : field;
    if (wanted.remove(path) && !seconds.isEmpty()) {
      found.append(seconds).append(' ').append(path).append('\0');
    }
    return !wanted.isEmpty();
  }
}
