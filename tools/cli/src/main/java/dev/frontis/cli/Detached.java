package dev.frontis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.cli.terminal.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs {@code serve --detach}: the preview goes on in a second process, and this one ends. */
final class Detached {
  private static final String MARK = "frontis.detached";

  private Detached() {}

  static boolean isSecondProcess() {
    return Boolean.getBoolean(MARK);
  }

  /** Returns the exit status, once the preview answers or has failed to start. */
  static int start(List<String> args, Terminal terminal) throws IOException, InterruptedException {
    Path log = Files.createTempFile("frontis-serve-", ".log");
    List<String> options =
        List.of(
            "-D" + MARK + "=true", "-D" + Utf8Relaunch.MARK + "=false", "-Dfrontis.terminal=false");
    Process preview = SecondJvm.of(options, args).redirectError(log.toFile()).start();
    preview.getOutputStream().close();
    String address = preview.inputReader(UTF_8).readLine();
    while (address != null && !address.startsWith("http://")) { // The JVM or a plugin spoke first.
      address = preview.inputReader(UTF_8).readLine();
    }
    if (address == null) {
      int status = preview.waitFor();
      terminal.print(new String(Files.readAllBytes(log), UTF_8));
      Files.delete(log);
      return status;
    }
    terminal.out().println(address);
    terminal.note("Serving as process " + preview.pid() + ", whose messages go to " + log + ".");
    return 0;
  }
}
