package dev.frontis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Commands that run until they are stopped, and builds that are killed or run out of room. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(300)
class ProcessTest {
  private static final int PAGES = 200;

  @TempDir Path site;
  private final List<Process> started = new ArrayList<>();

  @AfterEach
  void stop() throws InterruptedException {
    for (Process process : started) {
      process.destroyForcibly().waitFor();
    }
  }

  private Process start(String limits, String... args) throws IOException {
    List<String> command = new ArrayList<>(List.of("sh", "-c", limits + " exec \"$@\"", "sh"));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(command).directory(site.toFile());
    builder.environment().put("LC_ALL", "C.UTF-8");
    builder.redirectErrorStream(true).redirectOutput(site.resolve("nohup.out").toFile());
    started.add(builder.start());
    return started.get(started.size() - 1);
  }

  private String log() throws IOException {
    return Files.readString(site.resolve("nohup.out"));
  }

  private void await(Process process, Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      assertThat(process.isAlive()).as("still running: %s", log()).isTrue();
      Thread.sleep(10);
    }
  }

  private void page(String name, String body) throws IOException {
    Files.writeString(site.resolve("frontis.config.yml"), "exclude: [nohup.out]");
    Files.writeString(site.resolve(name + ".html"), "---\n---\n" + body);
  }

  private void edition(String letter) throws IOException {
    for (int i = 0; i < PAGES; i++) {
      page("p" + i, letter.repeat(9000));
    }
  }

  private List<String> built() throws IOException {
    List<String> texts = new ArrayList<>();
    try (Stream<Path> paths = Files.walk(site.resolve("output"))) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        texts.add(Files.readString(file));
      }
    }
    return texts;
  }

  @Test
  void servePrintsItsAddressAndItsProblems() throws Exception {
    page("index", "one");
    Process serve = start("", "serve", "--port", "0");
    await(serve, () -> log().contains("Ctrl-C") && log().contains("no problems"));
    URI uri = URI.create(log().lines().filter(it -> it.startsWith("http")).findFirst().get());
    assertThat(uri.getHost()).isEqualTo("localhost");
    try (InputStream in = uri.toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
      assertThat(new String(in.readAllBytes(), UTF_8)).endsWith("one");
    }
    page("index", "{% if %}");
    await(serve, () -> log().contains("index.html:3:") && log().contains("does not build"));
    serve.destroy();
    assertThat(serve.waitFor()).isEqualTo(143);
  }

  @Test
  void serveTakesJekyllsFlagsOpensABrowserAndDetaches() throws Exception {
    page("index", "one");
    Path browser =
        Files.writeString(site.resolve(".browser"), "#!/bin/sh\necho \"$1\" > .opened\n");
    assertThat(browser.toFile().setExecutable(true)).isTrue();
    String flags =
        "server -P 0 -Bolw --force_polling --ssl-cert a --ssl-key b --show-dir-listing --profile"
            + " --skip-initial-build --livereload-ignore a,b --livereload-min-delay 1 --no-watch"
            + " --livereload-max-delay 2 --livereload-port 35730";
    assertThat(start("export BROWSER=./.browser;", flags.split(" ")).waitFor()).isZero();
    long pid = Long.parseLong(log().replaceFirst("(?s).*process (\\d+).*", "$1"));
    ProcessHandle preview = ProcessHandle.of(pid).orElseThrow();
    try {
      assertThat(log().lines().filter(line -> line.contains("has no effect"))).hasSize(10);
      String address = log().lines().filter(it -> it.startsWith("http")).findFirst().get();
      URI uri = URI.create(address);
      try (InputStream in = uri.toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
        assertThat(new String(in.readAllBytes(), UTF_8)).endsWith("one");
      }
      while (site.resolve(".opened").toFile().length() == 0) {
        Thread.sleep(10);
      }
      assertThat(site.resolve(".opened")).hasContent(address);
    } finally {
      preview.destroyForcibly();
      Files.delete(Path.of(log().replaceFirst("(?s).*go to (.*\\.log).*", "$1")));
    }
  }

  @Test
  void buildsInTheCLocaleFromAFolderWhoseNameIsNotAscii() throws Exception {
    String enter =
        "d=$(printf 'th\\303\\251'); mkdir $d; cd $d; echo Hi > index.md; export LC_ALL=C;";
    assertThat(start(enter, "build", "-d", "../output").waitFor()).as(log()).isZero();
    assertThat(site.resolve("output/index.html")).content().contains("Hi");
  }

  @Test
  void serveRefusesAPortThatIsBusyOrImpossible() throws IOException {
    try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Cli run = Cli.run("serve", site, "--port", busy.getLocalPort());
      assertThat(run.status()).isEqualTo(1);
      assertThat(run.err()).contains("port " + busy.getLocalPort() + " is in use", "another port");
    }
    assertThat(Cli.run("serve", site, "--port", 70000).status()).isEqualTo(2);
  }

  @Test
  void watchSurvivesAnErrorAndKeepsTheLastGoodOutput() throws Exception {
    page("index", "one");
    Process watch = start("", "build", "--watch");
    await(watch, () -> log().contains("Built 1 page"));
    page("index", "{% if %}");
    await(watch, () -> log().contains("Build failed"));
    assertThat(site.resolve("output/index.html")).hasContent("one");
    page("index", "two");
    await(watch, () -> Files.readString(site.resolve("output/index.html")).equals("two"));
  }

  @Test
  void afterAKillNoPageIsHalfWrittenAndTheNextBuildIsRight() throws Exception {
    String a = "A".repeat(9000);
    String b = "B".repeat(9000);
    List<String> found = List.of();
    // The kill can come too late; only one that leaves both editions has proved anything.
    while (!found.contains(a) || !found.contains(b)) {
      edition("A");
      assertThat(Cli.run("build", site).status()).isZero();
      edition("B");
      Process build = start("", "build");
      while (build.isAlive() && !anyOfTheFirstIs(b)) {
        Thread.onSpinWait();
      }
      build.destroyForcibly().waitFor();
      found = built();
    }
    assertThat(found).filteredOn(text -> !text.isEmpty()).hasSize(PAGES).containsOnly(a, b);
    edition("C");
    Files.delete(site.resolve("p0.html"));
    assertThat(Cli.run("build", "--strict", site).status()).isZero();
    assertThat(built()).hasSize(PAGES - 1).containsOnly("C".repeat(9000));
  }

  private boolean anyOfTheFirstIs(String text) throws IOException {
    for (int i = 0; i < PAGES; i += PAGES / 8) {
      if (Files.readString(site.resolve("output/p" + i + "/index.html")).equals(text)) {
        return true;
      }
    }
    return false;
  }

  // A limit on file size makes write() fail part of the way through, as a full disk does.
  @Test
  void runningOutOfRoomChangesNothingAndTheNextBuildIsRight() throws Exception {
    page("index", "one");
    Cli.run("build", site);
    edition("B");
    assertThat(start("ulimit -f 4;", "build").waitFor()).isEqualTo(1);
    assertThat(log()).containsOnlyOnce("error: cannot write to output");
    assertThat(built()).containsExactly("one");
    assertThat(Cli.run("build", "--strict", site).status()).isZero();
    assertThat(built()).hasSize(PAGES + 1).containsOnly("one", "B".repeat(9000));
  }
}
