package dev.frontis.engine.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.frontis.engine.internal.plan.OutputPaths;
import dev.frontis.engine.testing.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds that are killed, run out of room, or meet another, in real processes. */
@DisabledOnOs(OS.WINDOWS)
class InterruptedBuildTest {
  private static final int PAGES = 400;

  @TempDir Path site;
  @TempDir Path out;

  private Process start(String limits, Path site, String edition, int pages, int size)
      throws IOException {
    List<String> command = new ArrayList<>(List.of("sh", "-c", limits + " exec \"$@\"", "sh"));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Builds.class.getName()));
    command.addAll(List.of(site.toString(), out.toString(), edition, "" + pages, "" + size));
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  private Changes build(Map<String, String> files) {
    return Builds.build(Builds.destination(site, out), files);
  }

  @ParameterizedTest
  @ValueSource(strings = {"staging", "deleting", "publishing"})
  void afterAKillNoFileIsHalfWrittenAndTheNextBuildIsRight(String step) throws Exception {
    Map<String, String> old = Builds.edition("A", PAGES, 2000);
    Map<String, String> killed = Builds.edition("B", PAGES, 2000);
    String record = new OutputRecord(site, out.toRealPath().toString()).file("").toFile().getName();
    BooleanSupplier reached =
        switch (step) {
          case "staging" ->
              () -> Files.exists(site.resolve(".frontis/output/" + record + ".staging/9"));
          case "deleting" -> () -> !Files.exists(out.resolve("A1/index.html"));
          default -> () -> Files.exists(out.resolve("B1"));
        };
    // The kill can come too late; only one that leaves the lock file behind has proved anything.
    for (int attempt = 0; !Files.exists(out.resolve(OutputPaths.LOCK)); attempt++) {
      assertThat(attempt).as("attempts to kill in time").isLessThan(30);
      build(old);
      Process process = start("", site, "B", PAGES, 2000);
      while (process.isAlive() && !reached.getAsBoolean()) {
        Thread.onSpinWait();
      }
      process.destroyForcibly().waitFor();
    }
    Tree.read(out)
        .forEach(
            (path, text) -> {
              if (!path.endsWith("/") && !path.equals(OutputPaths.LOCK)) {
                assertThat(text).as(path).isIn(old.get(path), killed.get(path));
              }
            });
    Map<String, String> next = Builds.edition("C", 10, 10);
    assertThat(build(next).warnings()).isEmpty();
    assertThat(Tree.read(out)).isEqualTo(next);
    assertThat(Tree.read(site))
        .containsOnlyKeys(".frontis/.gitignore", ".frontis/output/" + record + ".record");
  }

  // A limit on file size makes write() fail part of the way through, as a full disk does. With
  // many small pages it is the record that does not fit.
  @ParameterizedTest
  @ValueSource(ints = {1, 100_000})
  void runningOutOfRoomLeavesTheOutputAsItWas(int size) throws Exception {
    build(Builds.edition("A", 4, 10));
    Map<Path, String> before = Tree.identities(out);
    Process process = start("ulimit -f 2;", site, "B", 100, size);
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .contains("error: cannot write to");
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(Tree.identities(out)).isEqualTo(before);
    assertThat(build(Builds.edition("C", 4, 10)).warnings()).isEmpty();
    assertThat(Tree.read(out)).isEqualTo(Builds.edition("C", 4, 10));
  }

  @Test
  void aBuildOfAnotherSiteInAnotherProcessWaits(@TempDir Path otherSite) throws Exception {
    Process other;
    try (Transaction transaction = Builds.destination(site, out).begin()) {
      other = start("", otherSite, "B", 1, 1);
      // It makes its state folder just before it asks for the lock.
      while (other.isAlive() && !Files.exists(otherSite.resolve(".frontis/output"))) {
        Thread.sleep(5);
      }
      assertThat(other.waitFor(300, TimeUnit.MILLISECONDS)).isFalse();
      transaction.put(Builds.page("all0/index.html", "A"));
      transaction.commit();
    }
    assertThat(other.waitFor()).isZero();
    assertThat(Tree.read(out)).isEqualTo(Builds.edition("B", 1, 1));
  }

  @Test
  void buildsInOneProcessTakeTurns() throws Exception {
    List<CompletableFuture<Void>> builds = new ArrayList<>();
    for (String edition : List.of("A", "B", "C", "D")) {
      Runnable build =
          () -> {
            for (int i = 0; i < 5; i++) {
              try (Transaction transaction = Builds.destination(site, out).begin()) {
                Map<String, String> files = Builds.edition(edition, 10, 1);
                files.forEach((path, text) -> transaction.put(Builds.page(path, text)));
                transaction.commit();
                Map<String, String> found = Tree.read(out);
                found.remove(OutputPaths.LOCK);
                found.remove(OutputPaths.STAGING + "/");
                assertThat(found).isEqualTo(files);
              } catch (IOException e) {
                throw new AssertionError(e);
              }
            }
          };
      builds.add(CompletableFuture.runAsync(build, task -> new Thread(task).start()));
    }
    builds.forEach(CompletableFuture::join);
  }
}
