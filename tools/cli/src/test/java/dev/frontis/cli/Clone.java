package dev.frontis.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.frontis.api.git.Git;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A git repository on this disk, in which a test deploys. */
record Clone(Path folder) {
  /** Makes a repository with a name to commit by. */
  static Clone init(Path folder) throws IOException {
    Clone clone = new Clone(Files.createDirectories(folder));
    clone.git("init", "-q", "-b", "main");
    clone.git("config", "user.name", "Tea");
    clone.git("config", "user.email", "tea@example.org");
    return clone;
  }

  /** Clones this repository into a folder beside it. */
  Clone cloneAs(String name, String... options) {
    Path other = folder.resolveSibling(name);
    Stream<String> places = Stream.of(folder.toUri().toString(), other.toString());
    git(
        Stream.of(Stream.of("clone", "-q"), Stream.of(options), places)
            .flatMap(it -> it)
            .toArray(String[]::new));
    return new Clone(other);
  }

  String git(String... arguments) {
    ProcessBuilder builder = Git.command(folder, List.of(arguments)).redirectErrorStream(true);
    builder.environment().put("GIT_ALLOW_PROTOCOL", "file");
    Process git;
    try {
      git = builder.start();
    } catch (IOException e) {
      return abort("git is not installed");
    }
    try {
      String said = new String(git.getInputStream().readAllBytes(), UTF_8).strip();
      assertThat(git.onExit().join().exitValue()).as(said).isZero();
      return said;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Clone write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).resolveSibling(""));
    Files.writeString(folder.resolve(name), text);
    return this;
  }

  Clone commit() {
    git("add", "-A");
    git("commit", "-qm", "Write");
    return this;
  }

  /** Commits a file to gh-pages, as someone might by hand. */
  void plant(String name, String text) throws IOException {
    boolean exists = !git("branch", "--list", "gh-pages").isEmpty();
    git("switch", "-q", exists ? "--no-guess" : "--orphan", "gh-pages");
    write(name, text).commit().git("switch", "-q", "main");
  }

  Cli tryDeploy(String... options) {
    List<Object> arguments = new ArrayList<>(List.of("deploy", folder));
    arguments.addAll(List.of(options));
    return Cli.run(arguments.toArray());
  }

  /** Deploys with the options in a line, which must succeed. */
  Cli deploy(String line) {
    Cli run = tryDeploy(line.isEmpty() ? new String[0] : line.split(" ", -1));
    assertThat(run.status()).as(run.err()).isZero();
    return run;
  }

  /** Returns the error of a deployment that must fail and move no branch. */
  String refusal(String... options) {
    String before = git("for-each-ref", "refs/heads");
    Cli run = tryDeploy(options);
    assertThat(run.status()).as(run.err()).isEqualTo(1);
    assertThat(git("for-each-ref", "refs/heads")).isEqualTo(before);
    return run.err();
  }

  String published(String path) {
    return git("show", "gh-pages:" + path);
  }

  List<String> names(String folder) {
    return git("ls-tree", "--name-only", "gh-pages:" + folder).lines().toList();
  }

  String id(String revision) {
    return git("rev-parse", revision);
  }
}
