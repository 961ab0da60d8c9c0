package dev.frontis.plugins.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Runs the git that is installed, to read and never to fetch. */
final class Git {
  private Git() {}

  /**
   * Hands each field of the output, which NUL characters divide, to {@code reader} until that
   * returns false.
   *
   * @throws IOException if there is no git, or it fails
   */
  static void read(Path folder, List<String> arguments, Predicate<String> reader)
      throws IOException {
    // A checkout's config can name programs to run, and a partial clone fetches what it lacks.
    List<String> command =
        new ArrayList<>(List.of("git", "-c", "core.fsmonitor=false", "-c", "protocol.allow=never"));
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    // Within a git hook, these name the repository of the hook.
    builder.environment().keySet().removeAll(List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"));
    builder.environment().put("GIT_ALLOW_PROTOCOL", "");
    Process git = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    try (InputStream in = new BufferedInputStream(git.getInputStream())) {
      ByteArrayOutputStream field = new ByteArrayOutputStream();
      for (int b = in.read(); b >= 0; b = in.read()) {
        if (b != 0) {
          field.write(b);
        } else if (reader.test(field.toString(UTF_8))) {
          field.reset();
        } else {
          return;
        }
      }
      if (git.waitFor() != 0) {
        throw new IOException("git ended with status " + git.exitValue());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    } finally {
      git.destroy();
    }
  }
}
