package dev.frontis.plugins.versions.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.git.Git;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Runs git in a checkout. Its streams are files in a scratch folder, so that neither side can wait
 * for the other.
 *
 * @param safe whether the checkout's hooks are kept from running
 */
record Repository(Path top, Path scratch, boolean safe) {
  private static final String PROTOCOLS = "GIT_ALLOW_PROTOCOL";

  /** How a command ended. */
  @SuppressWarnings("ArrayRecordComponent") // Replies are never compared.
  record Reply(int status, byte[] bytes, String errors) {
    boolean succeeded() {
      return status == 0;
    }

    String text() {
      return new String(bytes, UTF_8).strip();
    }
  }

  /** Runs a command that may fail as a way to say no. */
  Reply ask(String... arguments) {
    return start(new byte[0], Map.of(), arguments);
  }

  /** Runs a command that may reach a remote. */
  Reply reach(String... arguments) {
    String allowed = System.getenv().getOrDefault(PROTOCOLS, "file:git:http:https:ssh");
    return start(new byte[0], Map.of(PROTOCOLS, allowed), arguments);
  }

  /** Runs a command that must succeed. */
  Reply run(String... arguments) {
    return feed(new byte[0], Map.of(), arguments);
  }

  /** Runs a command that must succeed, with some input and more variables. */
  Reply feed(byte[] input, Map<String, String> variables, String... arguments) {
    Reply reply = start(input, variables, arguments);
    if (!reply.succeeded()) {
      throw new DiagnosticException(
          Diagnostic.error("git " + arguments[0] + " failed: " + reply.errors()));
    }
    return reply;
  }

  private Reply start(byte[] input, Map<String, String> variables, String... arguments) {
    List<String> command = new ArrayList<>();
    if (safe) {
      command.addAll(List.of("-c", "core.hooksPath=" + scratch.resolve("no-hooks")));
    }
    command.addAll(List.of(arguments));
    Path out = scratch.resolve("out");
    Path errors = scratch.resolve("errors");
    try {
      ProcessBuilder builder = Git.command(top, command);
      builder.environment().putAll(variables);
      builder.redirectInput(Files.write(scratch.resolve("in"), input).toFile());
      int status = await(builder.redirectOutput(out.toFile()).redirectError(errors.toFile()));
      String said = new String(Files.readAllBytes(errors), UTF_8);
      return new Reply(status, Files.readAllBytes(out), said.strip().replaceAll("\\s+", " "));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int await(ProcessBuilder builder) {
    Process git;
    try {
      git = builder.start();
    } catch (IOException e) {
      throw new DiagnosticException(
          Diagnostic.error("git cannot be started").withHint("install it, and put it on the PATH"),
          e);
    }
    try {
      return git.waitFor();
    } catch (InterruptedException e) {
      git.destroy();
      Thread.currentThread().interrupt();
      throw new DiagnosticException(Diagnostic.error("deploying was interrupted"), e);
    }
  }
}
