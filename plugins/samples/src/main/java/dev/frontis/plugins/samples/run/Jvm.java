package dev.frontis.plugins.samples.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.text.Bundled;
import dev.frontis.plugins.samples.run.Event.Kind;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs programs in another JVM, each in an empty folder. The JVM starts when it is first needed,
 * and serves one program after another for as long as they end cleanly.
 */
public final class Jvm implements AutoCloseable {
  /** The runner keeps the time itself. This is for one that cannot, or that starts slowly. */
  private static final int GRACE_SECONDS = 30;

  private final List<URL> classpath;
  private final int seconds;
  private final List<String> arguments;
  private @Nullable Path home;
  private @Nullable Child child;

  public Jvm(List<URL> classpath, int seconds, List<String> arguments) {
    this.classpath = classpath;
    this.seconds = seconds;
    this.arguments = arguments;
  }

  /**
   * Runs a program to its last event.
   *
   * @param inputs the texts of the files that it finds, by name
   * @param outputs the names of the files to tell of afterwards
   */
  public void run(
      Map<String, byte[]> classes,
      Map<String, String> inputs,
      List<String> outputs,
      Consumer<Event> listener) {
    try {
      if (home == null) {
        home = makeHome();
      }
      Path work = Files.createDirectories(home.resolve("work"));
      empty(work.toFile());
      for (Map.Entry<String, String> input : inputs.entrySet()) {
        Path file = work.resolve(input.getKey());
        Files.createDirectories(file.getParent());
        Files.write(file, input.getValue().getBytes(UTF_8));
      }
      if (child == null) {
        child = new Child(new ProcessBuilder(command(home)).directory(work.toFile()));
      }
      Child running = child;
      running.send(new Runner.Job(classes, classpath, outputs));
      Event event;
      do {
        event = running.next((long) seconds + GRACE_SECONDS);
        listener.accept(event);
      } while (!event.isLast());
      if (event.kind() != Kind.DONE || event.number() != 0) {
        stop();
      }
    } catch (IOException e) {
      throw new DiagnosticException(
          Diagnostic.error("the samples cannot be run: " + e.getMessage())
              .withHint("they need Java's own launcher, and a temporary folder to write in"),
          e);
    }
  }

  /** The runner is copied out, since Frontis need not have been loaded from a file. */
  private static Path makeHome() throws IOException {
    Path home = Files.createTempDirectory("frontis-samples");
    for (Class<?> top : List.of(Runner.class, Event.class)) {
      for (Class<?> type : top.getNestMembers()) {
        String name = type.getName().replace('.', '/') + ".class";
        Path file = home.resolve("runner").resolve(name);
        Files.createDirectories(file.getParent());
        Files.write(file, Bundled.bytes(type, "/" + name));
      }
    }
    return home;
  }

  private List<String> command(Path folder) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // What a sample prints must not depend on whose machine checks it.
    command.addAll(
        List.of(
            "-Dfile.encoding=UTF-8",
            "-Duser.language=en",
            "-Duser.country=US",
            "-Duser.timezone=UTC",
            "-Djava.awt.headless=true",
            "-Xmx512m",
            "-XX:TieredStopAtLevel=1",
            "-XX:-UsePerfData"));
    command.addAll(arguments);
    command.addAll(
        List.of("-cp", folder.resolve("runner").toString(), Runner.class.getName(), "" + seconds));
    return command;
  }

  /** Deletes what a folder holds, and follows no link. */
  private static void empty(File folder) {
    File[] files = Files.isSymbolicLink(folder.toPath()) ? null : folder.listFiles();
    for (File file : files == null ? new File[0] : files) {
      empty(file);
      file.delete();
    }
  }

  private void stop() {
    if (child != null) {
      child.kill();
      child = null;
    }
  }

  @Override
  public void close() {
    stop();
    if (home != null) {
      empty(home.toFile());
      home.toFile().delete();
    }
  }
}
