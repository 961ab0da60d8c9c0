package dev.frontis.api.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * What git's own files say of a checkout. Reading them takes less time than starting git, and works
 * where it is not installed. A linked work tree and a submodule are each a checkout of their own.
 */
public final class Checkout {
  private static final String BRANCH = "ref: refs/heads/";
  private static final String DEFAULT_BRANCH = "ref: refs/remotes/origin/";

  private final Path top;

  /** The folder of this work tree's HEAD. */
  private final Path own;

  /** The folder of the config and the branches, which linked work trees share. */
  private final Path shared;

  private Checkout(Path top) {
    this.top = top;
    // In a linked work tree or a submodule, ".git" is a file that names the folder.
    String pointer = read(top.resolve(".git"));
    own = resolve(top, pointer.startsWith("gitdir:") ? pointer.split(":", 2)[1].strip() : ".git");
    shared = resolve(own, read(own.resolve("commondir")));
  }

  /** Returns the nearest checkout whose top is this absolute folder or lies above it. */
  public static Optional<Checkout> around(Path folder) {
    for (Path top = folder; top != null; top = top.getParent()) {
      if (Files.exists(top.resolve(".git"))) {
        return Optional.of(new Checkout(top));
      }
    }
    return Optional.empty();
  }

  /** Returns the folder that holds {@code .git}. */
  public Path top() {
    return top;
  }

  /**
   * Returns the file, which need not exist, of what this clone ignores besides {@code .gitignore}.
   */
  public Path excludes() {
    return shared.resolve("info/exclude");
  }

  /** Returns the address of the remote "origin" as the config has it, with any login, or "". */
  public String origin() {
    boolean within = false;
    for (String written : read(shared.resolve("config")).split("\n", -1)) {
      String line = written.strip();
      int equals = line.indexOf('=');
      if (line.startsWith("[")) {
        within = line.startsWith("[remote \"origin\"]");
      } else if (within && equals > 0 && line.substring(0, equals).strip().equals("url")) {
        return line.substring(equals + 1).strip().replace("\"", "");
      }
    }
    return "";
  }

  /** Returns the branch that is checked out, or "". */
  public String branch() {
    String head = read(own.resolve("HEAD"));
    // A repository in the reftable format has only this placeholder in the file.
    boolean named = head.startsWith(BRANCH) && !head.endsWith("/.invalid");
    return named ? head.substring(BRANCH.length()) : "";
  }

  /** Returns the default branch of the remote "origin", or "". */
  public String defaultBranch() {
    String remote = read(shared.resolve("refs/remotes/origin/HEAD"));
    return remote.startsWith(DEFAULT_BRANCH) ? remote.substring(DEFAULT_BRANCH.length()) : "";
  }

  /** Returns the id of the commit that is checked out, or "" if the files do not tell. */
  String commit() {
    String head = read(own.resolve("HEAD"));
    if (!head.startsWith(BRANCH)) {
      return head;
    }
    String name = head.substring("ref: ".length());
    String loose = read(resolve(shared, name));
    if (!loose.isEmpty()) {
      return loose;
    }
    for (String line : read(shared.resolve("packed-refs")).split("\n", -1)) {
      if (line.endsWith(" " + name)) {
        return line.substring(0, line.indexOf(' '));
      }
    }
    return "";
  }

  /** Returns the ids of the commits at which a shallow clone's history is cut, one to a line. */
  String cuts() {
    return read(shared.resolve("shallow"));
  }

  private static Path resolve(Path folder, String written) {
    try {
      return folder.resolve(written);
    } catch (InvalidPathException e) {
      return folder.resolve(".git");
    }
  }

  private static String read(Path file) {
    try {
      return Files.isRegularFile(file) ? new String(Files.readAllBytes(file), UTF_8).strip() : "";
    } catch (IOException e) {
      return "";
    }
  }
}
