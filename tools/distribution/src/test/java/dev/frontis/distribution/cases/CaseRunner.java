package dev.frontis.distribution.cases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.cli.CommandServer;
import dev.frontis.distribution.cases.Case.Outcome;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Runs cases on an unpacked copy of Frontis. A JVM cannot change its folder or its environment, so
 * the cases take turns in one folder, and those with the same environment share a JVM.
 */
final class CaseRunner implements AutoCloseable {
  private static final String NOWHERE = "http://127.0.0.1:1";

  private final Path install;
  private final Path work;
  private final Path site;
  private final Path programs;
  private final Map<Map<String, String>, Process> servers = new HashMap<>();

  CaseRunner(Path install, Path work) throws IOException {
    this.install = install;
    this.work = work;
    site = Files.createDirectory(work.resolve("site"));
    // Frontis must need neither Ruby nor Sass, so git is the only program that it can find.
    programs = Files.createDirectory(work.resolve("bin"));
    for (String folder : System.getenv("PATH").split(File.pathSeparator, -1)) {
      Path git = Path.of(folder, "git").toAbsolutePath();
      if (Files.isExecutable(git)) {
        Files.createSymbolicLink(programs.resolve("git"), git);
        break;
      }
    }
  }

  void check(Case given) throws IOException {
    empty(site);
    for (Case.Input input : given.inputs()) {
      input.writeTo(site);
    }
    Outcome last = null;
    for (List<String> command : given.commands()) {
      if (last != null) {
        assertThat(last.status()).as("before %s: %s", command, last.messages()).isZero();
      }
      last = run(given.environment(), command);
      assertThat(last.messages()).as("a stack trace").doesNotContain("\n\tat ");
    }
    assertThat(last.status()).as("the exit status: %s", last.messages()).isIn(given.statuses());
    for (Case.Expectation expectation : given.expectations()) {
      expectation.check(last, site);
    }
  }

  static void empty(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path path : all.skip(1).sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  private Outcome run(Map<String, String> environment, List<String> command) throws IOException {
    Process known = servers.get(environment);
    Process server = known != null && known.isAlive() ? known : start(environment);
    servers.put(environment, server);
    int seconds = command.get(0).equals("matter") ? 20 : 60;
    CompletableFuture<Void> limit =
        CompletableFuture.runAsync(
            server::destroyForcibly, CompletableFuture.delayedExecutor(seconds, TimeUnit.SECONDS));
    try {
      DataOutputStream request = new DataOutputStream(server.getOutputStream());
      request.write(command.size());
      for (String argument : command) {
        request.writeUTF(argument);
      }
      request.flush();
      DataInputStream answer = new DataInputStream(server.getInputStream());
      return new Outcome(answer.readInt(), text(answer), text(answer));
    } catch (IOException e) {
      server.destroyForcibly().onExit().join();
      throw new AssertionError(command + " ended its JVM, or ran for " + seconds + " s", e);
    } finally {
      limit.cancel(false);
    }
  }

  private static String text(DataInputStream answer) throws IOException {
    return new String(answer.readNBytes(answer.readInt()), UTF_8);
  }

  private Process start(Map<String, String> environment) throws IOException {
    URI server =
        URI.create(
            CommandServer.class.getProtectionDomain().getCodeSource().getLocation().toString());
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xlog:disable",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-cp",
            install + "/lib/*" + File.pathSeparator + Path.of(server),
            CommandServer.class.getName());
    Map<String, String> variables = builder.environment();
    variables.clear();
    variables.putAll(
        Map.of(
            "PATH",
            programs.toString(),
            "HOME",
            work.resolve("home").toString(),
            "TZ",
            "UTC",
            "LC_ALL",
            "C.UTF-8",
            "FRONTIS_CACHE",
            work.resolve("cache").toString(),
            "FRONTIS_GEM_MIRROR",
            NOWHERE,
            "FRONTIS_GITHUB_MIRROR",
            NOWHERE));
    variables.putAll(environment);
    return builder.directory(site.toFile()).redirectError(work.resolve("jvm.log").toFile()).start();
  }

  @Override
  public void close() {
    servers.values().forEach(server -> server.destroyForcibly().onExit().join());
  }
}
