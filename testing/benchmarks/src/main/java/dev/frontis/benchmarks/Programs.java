package dev.frontis.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Runs other programs and measures them from outside. */
final class Programs {
  private static final Path GNU_TIME = Path.of("/usr/bin/time");

  private Programs() {}

  static boolean isOnPath(String name) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, name)));
  }

  static ProcessBuilder in(Path folder, List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    // Jekyll would otherwise insist on the very gems that a site's Gemfile names.
    builder.environment().putAll(Map.of("TZ", "UTC", "JEKYLL_NO_BUNDLER_REQUIRE", "true"));
    // No training may be running in the background while something else is timed.
    builder.environment().put("FRONTIS_PREPARE", "now");
    return builder.redirectErrorStream(true);
  }

  /** Runs a program to its end, and returns what it printed. It must succeed. */
  static String run(ProcessBuilder builder) throws IOException, InterruptedException {
    Process process = builder.start();
    process.getOutputStream().close();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(String.join(" ", builder.command()) + " failed:\n" + printed);
    }
    return printed.strip();
  }

  static Cost measure(ProcessBuilder builder) throws IOException, InterruptedException {
    boolean metered = System.getProperty("os.name").equals("Linux") && Files.isExecutable(GNU_TIME);
    if (metered) {
      List<String> command = new ArrayList<>(List.of(GNU_TIME.toString(), "-f", "\n%U %S %M"));
      command.addAll(builder.command());
      builder.command(command);
    }
    long start = System.nanoTime();
    String printed = run(builder);
    double seconds = (System.nanoTime() - start) / 1e9;
    if (!metered) {
      return new Cost(seconds, Double.NaN, Double.NaN);
    }
    String[] used = printed.substring(printed.lastIndexOf('\n') + 1).split(" ", -1);
    double cpu = Double.parseDouble(used[0]) + Double.parseDouble(used[1]);
    return new Cost(seconds, cpu, Double.parseDouble(used[2]) / 1024);
  }
}
