package dev.frontis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.cli.terminal.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Map;

/** One finished run of the command line, in this JVM. Arguments may be strings or paths. */
public record Cli(int status, String out, String err) {
  public static Cli run(Object... args) {
    return run("", Map.of(), args);
  }

  private static Cli run(String input, Map<String, String> environment, Object[] args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, environment, false);
    int status =
        Main.run(terminal, Arrays.stream(args).map(Object::toString).toArray(String[]::new));
    return new Cli(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  public static Cli withInput(String input, Object... args) {
    return run(input, Map.of(), args);
  }

  public static Cli withEnvironment(Map<String, String> environment, Object... args) {
    return run("", environment, args);
  }
}
