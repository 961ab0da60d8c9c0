package dev.frontis.api.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Runs the git that is installed. A site may be a stranger's, so git reaches no remote and starts
 * no file monitor. In a safe build, run nothing that a checkout's hooks or filters could join.
 */
public final class Git {
  private Git() {}

  /**
   * Returns a command that has not started, for a caller that gives it input or reads its errors.
   * To let it reach a remote, list protocols in its environment's {@code GIT_ALLOW_PROTOCOL}.
   */
  public static ProcessBuilder command(Path folder, List<String> arguments) {
    // A checkout's config can name programs to run, and a partial clone fetches what it lacks.
    List<String> command =
        new ArrayList<>(List.of("git", "-c", "core.fsmonitor=false", "-c", "protocol.allow=never"));
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    // Within a git hook, these name the repository of the hook.
    builder.environment().keySet().removeAll(List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"));
    builder.environment().put("GIT_ALLOW_PROTOCOL", "");
    return builder;
  }

  /**
   * Hands each field of the output, which NUL characters divide, to {@code reader} until that
   * returns false. Returns false if git fails, as it does outside a checkout.
   *
   * @throws IOException if git cannot be started
   */
  public static boolean read(Path folder, List<String> arguments, Predicate<String> reader)
      throws IOException {
    Process git = command(folder, arguments).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    git.getOutputStream().close();
    try (InputStream in = new BufferedInputStream(git.getInputStream())) {
      ByteArrayOutputStream field = new ByteArrayOutputStream();
      for (int b = in.read(); b >= 0; b = in.read()) {
        if (b != 0) {
          field.write(b);
        } else if (reader.test(field.toString(UTF_8))) {
          field.reset();
        } else {
          return true;
        }
      }
      return git.waitFor() == 0;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    } finally {
      git.destroy();
    }
  }
}
