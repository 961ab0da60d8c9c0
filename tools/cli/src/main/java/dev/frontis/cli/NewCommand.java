package dev.frontis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.text.Bundled;
import dev.frontis.cli.terminal.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "new",
    description = "Make a starter site in a new or empty folder.",
    footer = "  frontis new blog && frontis serve blog")
final class NewCommand implements Callable<Integer> {
  @Parameters(paramLabel = "DIR", description = "The site's folder.")
  Path folder = Path.of("");

  private final Terminal terminal;

  NewCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    refuseIfInUse();
    for (String name : new String(resource("files.txt"), UTF_8).lines().toList()) {
      if (!name.isBlank()) {
        Path file = folder.toAbsolutePath().resolve(name);
        Files.createDirectories(file.getParent());
        Files.write(file, resource(name), StandardOpenOption.CREATE_NEW);
      }
    }
    terminal.note("Made a site in " + folder + ". Preview it with: frontis serve " + quoted());
    return 0;
  }

  /** A fresh clone of an empty repository counts as empty. */
  private void refuseIfInUse() throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> entries = Files.list(folder)) {
        if (entries.anyMatch(entry -> !entry.endsWith(".git"))) {
          throw new DiagnosticException(
              Diagnostic.error("this folder is not empty")
                  .in(folder.toString())
                  .withHint("name a new folder; to use the files here, run frontis build"));
        }
      }
    }
  }

  private String quoted() {
    String name = folder.toString();
    return name.matches("[\\w./:-]+") ? name : "'" + name.replace("'", "'\\''") + "'";
  }

  private static byte[] resource(String name) {
    return Bundled.bytes(NewCommand.class, "starter/" + name);
  }
}
