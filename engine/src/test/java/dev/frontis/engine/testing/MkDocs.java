package dev.frontis.engine.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * The real MkDocs, with Material, the macros plugin and mike, in the environment that {@code
 * MKDOCS_HOME} names. It runs with no network wherever the system lets a test take that away.
 */
public final class MkDocs {
  private static final int MOST_SECONDS = 300;

  private final Path bin;
  private final List<String> offline;

  private MkDocs(Path bin, List<String> offline) {
    this.bin = bin;
    this.offline = offline;
  }

  /** Without MkDocs the test is skipped, or fails under frontis.noSkips. */
  public static MkDocs find() {
    String home = System.getenv().getOrDefault("MKDOCS_HOME", "");
    if (home.isEmpty() && Boolean.getBoolean("frontis.noSkips")) {
      fail("MKDOCS_HOME is not set; .ci/mkdocs prints a folder for it");
    }
    assumeTrue(!home.isEmpty(), "MKDOCS_HOME is not set");
    return new MkDocs(Path.of(home, "bin").toAbsolutePath(), offline());
  }

  private static List<String> offline() {
    for (String flags : List.of("-n", "-rn")) {
      try {
        if (ends(new ProcessBuilder("unshare", flags, "true").start())) {
          return List.of("unshare", flags);
        }
      } catch (IOException noSuchProgram) {
        break;
      }
    }
    return List.of();
  }

  /** Builds a project into a folder. */
  public void build(Path project, Path destination) {
    run(project, "mkdocs", "build", "-q", "-d", destination.toAbsolutePath().toString());
  }

  /**
   * Runs a program of the environment, such as {@code mkdocs}, {@code mike} or {@code python}, and
   * returns what it printed on both streams. The test fails if the program does.
   */
  public String run(Path folder, String program, String... arguments) {
    List<String> command = new ArrayList<>(offline);
    command.add(bin.resolve(program).toString());
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    // mike looks for mkdocs on the PATH.
    builder
        .environment()
        .merge("PATH", bin.toString(), (old, own) -> own + File.pathSeparator + old);
    builder.environment().put("PYTHONUTF8", "1");
    try {
      Path log = Files.createTempFile("mkdocs", ".log");
      try {
        boolean well = ends(builder.redirectErrorStream(true).redirectOutput(log.toFile()).start());
        String printed = Files.readString(log);
        return well ? printed : fail(command + " failed:\n" + printed);
      } finally {
        Files.delete(log);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns whether a process ends in time and with success. */
  private static boolean ends(Process process) {
    try {
      return process.waitFor(MOST_SECONDS, TimeUnit.SECONDS) && process.exitValue() == 0;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    } finally {
      process.destroyForcibly();
    }
  }
}
