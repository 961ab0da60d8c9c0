package dev.frontis.plugins.publishing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What git's own files say of a checkout. Reading them takes less time than starting git, and works
 * where it is not installed.
 *
 * @param own the folder of this work tree's HEAD
 * @param shared the folder of the config and the branches, which linked work trees share
 */
record Checkout(Path own, Path shared) {
  private static final String BRANCH = "ref: refs/heads/";
  private static final String DEFAULT_BRANCH = "ref: refs/remotes/origin/";

  /** Returns the checkout whose top is this folder, or null if it is none. */
  static @Nullable Checkout at(Path top) {
    try {
      Path own = top.resolve(".git");
      // In a linked work tree or a submodule, ".git" is a file that names the folder.
      String pointer = read(own);
      if (pointer.startsWith("gitdir:")) {
        own = top.resolve(pointer.substring("gitdir:".length()).strip());
      }
      return Files.isRegularFile(own.resolve("HEAD"))
          ? new Checkout(own, own.resolve(read(own.resolve("commondir"))))
          : null;
    } catch (InvalidPathException e) {
      return null;
    }
  }

  /** Returns the address of the remote "origin" as the config has it, or "". */
  String origin() {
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

  /** Returns the branch that is checked out, or else the remote's default branch, or "". */
  String branch() {
    String head = read(own.resolve("HEAD"));
    // A repository in the reftable format has only this placeholder in the file.
    if (head.startsWith(BRANCH) && !head.endsWith("/.invalid")) {
      return head.substring(BRANCH.length());
    }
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
    String loose = read(shared.resolve(name));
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

  private static String read(Path file) {
    try {
      return Files.isRegularFile(file) ? new String(Files.readAllBytes(file), UTF_8).strip() : "";
    } catch (IOException e) {
      return "";
    }
  }
}
