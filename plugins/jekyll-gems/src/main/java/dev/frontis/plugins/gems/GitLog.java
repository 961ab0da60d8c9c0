package dev.frontis.plugins.gems;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.site.Context;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Asks git when each file of a site was last committed. One run answers for all of them. */
final class GitLog {
  private GitLog() {}

  /** Returns the times by path in the source; none outside a checkout, or in a safe build. */
  static Map<String, Instant> lastCommits(Context context) {
    Map<String, Instant> times = new HashMap<>();
    if (context.isSafe() || !isInCheckout(context.source())) {
      return times;
    }
    try {
      // A shallow clone gains history while its head stays where it is.
      byte[] state =
          git(context.source(), "rev-parse", "HEAD", "--show-prefix", "--is-shallow-repository");
      if (state.length == 0) {
        return times;
      }
      byte[] log =
          context.cache(
              List.of(state),
              () ->
                  git(
                      context.source(),
                      "log",
                      "-z",
                      "-c",
                      "--name-only",
                      "--no-renames",
                      "--relative",
                      "--no-show-signature",
                      "--format=/%ct",
                      "--",
                      "."));
      Instant time = Instant.EPOCH;
      for (String field : new String(log, UTF_8).split("\0\n?", -1)) {
        // No path starts with a slash, so it marks the time of the next commit.
        if (field.startsWith("/")) {
          time = Instant.ofEpochSecond(Long.parseLong(field.substring(1).strip()));
        } else {
          times.putIfAbsent(field, time);
        }
      }
    } catch (UncheckedIOException e) {
      context.report(
          Diagnostic.warning(
                  "git cannot be run, so last_modified_at is the time of each file: "
                      + e.getMessage())
              .withHint("install git"));
    }
    return times;
  }

  private static boolean isInCheckout(Path source) {
    return Stream.iterate(source, Objects::nonNull, Path::getParent)
        .anyMatch(folder -> Files.exists(folder.resolve(".git")));
  }

  /** Returns what git prints, or nothing if it fails, as it does before the first commit. */
  private static byte[] git(Path folder, String... arguments) {
    // A checkout's config can name programs to run, and a partial clone fetches what it lacks.
    List<String> command = new ArrayList<>(List.of("git", "-c", "core.fsmonitor=false"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("GIT_ALLOW_PROTOCOL", "");
    // Within a git hook, these name the repository of the hook.
    builder.environment().keySet().removeAll(List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"));
    try {
      Process git = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
      git.getOutputStream().close();
      try (InputStream out = git.getInputStream()) {
        byte[] printed = out.readAllBytes();
        return git.onExit().join().exitValue() == 0 ? printed : new byte[0];
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }
}
