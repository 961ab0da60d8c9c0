package dev.frontis.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The two shell scripts, with stand-ins for Maven and Java that record how they are called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String SCRIPT = "tools/distribution/src/bin/frontis";

  @TempDir Path temp;
  private Path checkout;
  private final Map<String, String> environment = new HashMap<>();

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = temp.resolve("a checkout");
    for (String name : List.of("frontis", SCRIPT)) {
      script(checkout.resolve(name), Files.readString(Run.ROOT.resolve(name)));
    }
    Run.write(checkout.resolve("engine/src/main/A.java"), "");
    script(
        temp.resolve("jdk/bin/mvn"),
        """
        #!/bin/sh
        echo build >> "$JAVA_HOME/calls"
        [ -n "$BROKEN" ] && echo "A.java: cannot compile" && exit 1
        mkdir -p tools/cli/target target/launcher/lib && : > tools/cli/target/frontis-cli.jar
        """);
    script(
        temp.resolve("jdk/bin/java"),
        """
        #!/bin/sh
        case $* in *cli.Training*) echo train >> "$JAVA_HOME/calls"; [ -z "$NO_DUMP" ] || exit 1 ;; esac
        case $* in *-version) echo try >> "$JAVA_HOME/calls"; [ -z "$MISFIT" ] || exit 1 ;; esac
        for arg; do
          case $arg in -XX:SharedArchiveFile=*/archive | -XX:AOTCacheOutput=*) echo x > "${arg#*=}" ;; esac
          printf '%s\\n' "$arg"
        done
        """);
    javaVersion("17.0.2");
    environment.put("FRONTIS_PREPARE", "now");
    environment.put("JAVA_HOME", temp.resolve("jdk").toString());
    environment.put("PATH", temp.resolve("jdk/bin") + ":" + System.getenv("PATH"));
  }

  private static void script(Path file, String text) throws IOException {
    assertThat(Run.write(file, text).toFile().setExecutable(true)).isTrue();
  }

  private void javaVersion(String version) throws IOException {
    Run.write(temp.resolve("jdk/release"), "A=\"1\"\nJAVA_VERSION=\"" + version + "\"\n");
  }

  private Run frontis(String... args) throws Exception {
    Object[] command = new Object[args.length + 1];
    command[0] = checkout.resolve("frontis");
    System.arraycopy(args, 0, command, 1, args.length);
    return Run.of(temp, environment, command);
  }

  private List<String> calls() throws IOException {
    return Files.readAllLines(temp.resolve("jdk/calls"));
  }

  /** File times are coarse, so the last build and its sources are moved into the past. */
  private void letTimePass() throws IOException {
    try (var all = Files.walk(checkout)) {
      for (Path path : all.toList()) {
        Files.setLastModifiedTime(path, FileTime.from(Instant.parse("2020-01-01T00:00:00Z")));
      }
    }
  }

  @Test
  void buildsAndTrainsOnceAndPassesArgumentsAsGiven() throws Exception {
    frontis("-V").succeeded();
    String jvm = frontis("build", "a b", "*", "").succeeded().out();
    assertThat(calls()).containsExactly("build", "train");
    assertThat(jvm).contains("-XX:SharedArchiveFile=").endsWith("Main\nbuild\na b\n*\n\n");
  }

  @Test
  void rebuildsAfterAnEditAndAfterADeletion() throws Exception {
    environment.put("FRONTIS_CACHE", "off");
    frontis().succeeded();
    letTimePass();
    frontis().succeeded();
    assertThat(calls()).hasSize(1);
    Run.write(checkout.resolve("engine/src/main/A.java"), "edited");
    frontis().succeeded();
    letTimePass();
    Files.delete(checkout.resolve("engine/src/main/A.java"));
    frontis().succeeded();
    assertThat(calls()).containsExactly("build", "build", "build");
  }

  @Test
  void failedBuildShowsItsLogAndRunsNothing() throws Exception {
    environment.put("BROKEN", "yes");
    Run run = frontis("build");
    assertThat(run.status()).isOne();
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("A.java: cannot compile");
    environment.remove("BROKEN");
    frontis("build").succeeded();
  }

  @Test
  void onlyShortRunsStopAtTheFirstCompiler() throws Exception {
    assertThat(frontis("build").out()).contains("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");
    assertThat(frontis("serve").out()).doesNotContain("TieredStopAtLevel");
    assertThat(frontis("build", "--watch").out()).doesNotContain("TieredStopAtLevel");
  }

  @Test
  void usersCollectorAndHeapReplaceOurs() throws Exception {
    environment.put("FRONTIS_OPTS", "-XX:+UseG1GC -Xmx100m");
    assertThat(frontis("build").out()).contains("G1GC\n-Xmx100m").doesNotContain("Serial", "-Xms");
    environment.put("FRONTIS_OPTS", "-Xmx100m");
    assertThat(frontis("build").out()).contains("Serial").doesNotContain("-Xms");
  }

  @Test
  void java25GetsAnAotCache() throws Exception {
    javaVersion("25");
    assertThat(frontis("build").out()).contains("-XX:AOTCache=", "--enable-native-access");
  }

  @Test
  void usersClassSharingReplacesOurs() throws Exception {
    javaVersion("25");
    for (String theirs : List.of("-Xshare:off", "-XX:AOTMode=off", "-XX:SharedArchiveFile=a")) {
      environment.put("JAVA_TOOL_OPTIONS", theirs);
      assertThat(frontis("build").out()).doesNotContain("-XX:AOT", "-Xshare", "\n\n");
    }
  }

  @Test
  void archiveThatCannotBeMadeIsTriedOnce() throws Exception {
    environment.put("NO_DUMP", "yes");
    frontis().succeeded();
    assertThat(frontis().succeeded().out()).doesNotContain("SharedArchiveFile");
    assertThat(calls()).containsExactly("build", "train");
  }

  /** Lays out a self-contained archive, whose Java is the one that records its calls. */
  private Path selfContained() throws IOException {
    Path home = temp.toRealPath().resolve("frontis-1");
    script(home.resolve("bin/frontis"), Files.readString(Run.ROOT.resolve(SCRIPT)));
    script(home.resolve("runtime/bin/java"), Files.readString(temp.resolve("jdk/bin/java")));
    Run.write(home.resolve("runtime/release"), "JAVA_VERSION=\"25\"\n");
    Run.write(home.resolve("runtime/frontis.jsa"), "shipped");
    Run.write(home.resolve("lib/a.jar"), "");
    javaVersion("11");
    environment.put("FRONTIS_CACHE", temp.resolve("cache").toString());
    return home.resolve("bin/frontis");
  }

  private Path cacheUsedBy(Path launcher) throws Exception {
    Run run = Run.of(temp, environment, launcher, "build").succeeded();
    assertThat(run.err()).isEmpty();
    return Path.of(run.out().replaceFirst("(?s).*-XX:AOTCache=([^\n]*).*", "$1"));
  }

  /** Returns whether a run asked for the archive to be made after it. */
  private boolean asksForPreparation(Path launcher) throws Exception {
    environment.remove("FRONTIS_PREPARE");
    String jvm = Run.of(temp, environment, launcher, "build").succeeded().out();
    return jvm.contains("-Dfrontis.prepare=" + launcher + "\n");
  }

  private void prepareInBackground(Path launcher) throws Exception {
    environment.put("FRONTIS_PREPARE", "idle");
    assertThat(Run.of(temp, environment, launcher)).isEqualTo(new Run(0, "", ""));
    environment.remove("FRONTIS_PREPARE");
  }

  @Test
  void noCommandWaitsForTrainingAndOnlyOneAsksForIt() throws Exception {
    Path launcher = selfContained();
    environment.put("MISFIT", "yes");
    assertThat(asksForPreparation(launcher)).isTrue();
    assertThat(asksForPreparation(launcher)).isFalse();
    assertThat(temp.resolve("jdk/calls")).doesNotExist();
    prepareInBackground(launcher);
    assertThat(calls()).containsExactly("try", "train");
    assertThat(cacheUsedBy(launcher)).hasContent("x");
    assertThat(asksForPreparation(launcher)).isFalse();
    assertThat(temp.resolve("cache")).isDirectoryNotContaining("glob:**.claim");
  }

  @Test
  void claimOfAKilledRunLapses() throws Exception {
    Path launcher = selfContained();
    assertThat(asksForPreparation(launcher)).isTrue();
    try (var claims = Files.list(temp.resolve("cache"))) {
      Files.setLastModifiedTime(claims.findFirst().orElseThrow(), FileTime.fromMillis(0));
    }
    assertThat(asksForPreparation(launcher)).isTrue();
  }

  @Test
  void trainingDoesNotBringBackADeletedCache() throws Exception {
    prepareInBackground(selfContained());
    assertThat(temp.resolve("cache")).doesNotExist();
    assertThat(temp.resolve("jdk/calls")).doesNotExist();
  }

  @Test
  void shippedCacheIsTriedOnceAndThenUsed() throws Exception {
    Path launcher = selfContained();
    assertThat(cacheUsedBy(launcher)).hasContent("shipped");
    assertThat(cacheUsedBy(launcher)).hasContent("shipped");
    assertThat(calls()).containsExactly("try");
  }

  @Test
  void shippedCacheThatDoesNotFitIsReplaced() throws Exception {
    Path launcher = selfContained();
    environment.put("MISFIT", "yes");
    assertThat(cacheUsedBy(launcher)).hasContent("x");
    assertThat(cacheUsedBy(launcher)).hasContent("x");
    assertThat(calls()).containsExactly("try", "train");
  }

  @Test
  void shippedCacheNeedsNoCacheFolderAndNothingOnThePath() throws Exception {
    Path launcher = selfContained();
    environment.put("PATH", temp.resolve("nothing").toString());
    assertThat(cacheUsedBy(launcher)).hasContent("shipped");
    environment.put("FRONTIS_CACHE", "off");
    assertThat(cacheUsedBy(launcher)).hasContent("shipped");
  }

  @Test
  void windowsGetsTheSameOptionsAsTheRest() throws IOException {
    assertThat(options(SCRIPT + ".cmd"))
        .contains("-XX:+UseSerialGC")
        .containsExactlyInAnyOrderElementsOf(options(SCRIPT));
  }

  /** Leaves out the patterns that match the user's options, and the option that is for Linux. */
  private static Set<String> options(String script) throws IOException {
    return Pattern.compile("(?<=[ \"=])-X[\\w:+-]+(=\\w+)?")
        .matcher(Files.readString(Run.ROOT.resolve(script)))
        .results()
        .map(MatchResult::group)
        .filter(option -> !option.matches(".*(HugePages|:auto)"))
        .collect(Collectors.toSet());
  }

  @Test
  void oldJavaIsRefusedWithTheFix() throws Exception {
    javaVersion("1.8.0_402");
    Run run = frontis("build");
    assertThat(run.status()).isOne();
    assertThat(run.err()).contains("too old", "Java 17 or later");
  }
}
