package dev.frontis.plugins.versions.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The branch that is published, here and on its remote. It only ever moves forward. */
final class Branch {
  /**
   * The branch at one moment.
   *
   * @param local its commit in this clone
   * @param tip the later of that and the remote's, on which the next commit goes
   */
  record State(@Nullable String local, @Nullable String tip) {}

  private final Repository git;
  private final String name;
  private final String remote;
  private final String ref;
  private final String tracking;

  Branch(Repository git, String name, String remote) {
    this.git = git;
    this.name = name;
    this.remote = remote;
    ref = "refs/heads/" + name;
    tracking = "refs/remotes/" + remote + "/" + name;
    if (name.startsWith("-")
        || name.equals("HEAD")
        || !git.ask("check-ref-format", ref).succeeded()) {
      throw Refusal.of("\"" + name + "\" cannot be the name of a branch", "try gh-pages");
    }
    if (remote.startsWith("-") || !git.ask("check-ref-format", tracking).succeeded()) {
      throw Refusal.of(
          "\"" + remote + "\" cannot be the name of a remote", "name one that git remote lists");
    }
  }

  /** To move a branch under a working tree would make all its files look changed. */
  void requireNotCheckedOut() {
    String folder = "";
    for (String line : git.run("worktree", "list", "--porcelain").text().lines().toList()) {
      folder = line.startsWith("worktree ") ? line.split(" ", 2)[1] : folder;
      if (line.equals("branch " + ref)) {
        throw Refusal.of(
            "the branch " + name + " is checked out in " + folder,
            "switch that folder to another branch, or deploy to another with --branch");
      }
    }
  }

  /** Returns whether the remote may have the branch though this clone has never been told of it. */
  boolean isUnknown() {
    return commit(ref) == null
        && commit(tracking) == null
        && hasRemote()
        && (isShallow()
            || !git.ask("config", "--get-all", "remote." + remote + ".fetch")
                .text()
                .contains("refs/heads/*"));
  }

  private boolean hasRemote() {
    return git.run("remote").text().lines().anyMatch(remote::equals);
  }

  private boolean isShallow() {
    return git.run("rev-parse", "--is-shallow-repository").text().equals("true");
  }

  /** Learns where the branch is on the remote, if it is there. */
  void fetch() {
    if (!hasRemote()) {
      throw Refusal.of(
          "there is no remote \"" + remote + "\"",
          "add it with git remote add, or name another with --remote");
    }
    if (reach("ls-remote", remote, ref).lines().noneMatch(line -> line.endsWith("\t" + ref))) {
      return;
    }
    List<String> fetch = new ArrayList<>(List.of("fetch", "--no-tags", "--no-recurse-submodules"));
    String local = commit(ref);
    if (isShallow()) {
      // Only the history can tell whether a local branch is behind. Without one, the tip will do.
      fetch.add("--depth=" + (local == null ? 1 : Integer.MAX_VALUE));
    }
    fetch.addAll(List.of(remote, "+" + ref + ":" + tracking));
    reach(fetch.toArray(String[]::new));
  }

  private String reach(String... arguments) {
    Repository.Reply reply = git.reach(arguments);
    if (!reply.succeeded()) {
      throw Refusal.of(
          "the remote \"" + remote + "\" cannot be read: " + reply.errors(),
          "nothing was changed; try again when git fetch works");
    }
    return reply.text();
  }

  State state() {
    String local = commit(ref);
    String theirs = commit(tracking);
    if (local == null || theirs == null) {
      return new State(local, local == null ? theirs : local);
    }
    if (precedes(local, theirs)) {
      return new State(local, theirs);
    }
    if (precedes(theirs, local)) {
      return new State(local, local);
    }
    throw Refusal.of(
        "%s and %s/%s each have commits that the other lacks".formatted(name, remote, name),
        "merge them, or set yours aside with git branch -m %s %s-old and deploy again"
            .formatted(name, name));
  }

  private boolean precedes(String earlier, String later) {
    return git.ask("merge-base", "--is-ancestor", earlier, later).succeeded();
  }

  /** Returns whether a commit is what a job on a detached head has checked out to build. */
  boolean isSource(String commit) {
    return commit.equals(commit("HEAD")) && !git.ask("symbolic-ref", "-q", "HEAD").succeeded();
  }

  /** Returns the id of the commit that a name stands for. */
  @Nullable String commit(String revision) {
    Repository.Reply reply = git.ask("rev-parse", "-q", "--verify", revision + "^{commit}");
    return reply.succeeded() ? reply.text() : null;
  }

  /** Returns a commit of a folder that follows the tip, or the tip if that has the same files. */
  String commit(@Nullable String tip, Entry folder, String message) {
    if (tip != null && git.run("rev-parse", tip + "^{tree}").text().equals(folder.id())) {
      return tip;
    }
    // A job in CI often has no name, and a commit needs one.
    Map<String, String> identity = new HashMap<>();
    for (String role : List.of("GIT_AUTHOR", "GIT_COMMITTER")) {
      if (!git.ask("var", role + "_IDENT").succeeded()) {
        identity.put(role + "_NAME", "Frontis");
        identity.put(role + "_EMAIL", "frontis@localhost");
      }
    }
    List<String> command = new ArrayList<>(List.of("commit-tree", folder.id()));
    if (tip != null) {
      command.addAll(List.of("-p", tip));
    }
    byte[] text = (message + "\n").getBytes(UTF_8);
    return git.feed(text, identity, command.toArray(String[]::new)).text();
  }

  /** Pushes a commit. Returns false if the remote's branch has moved on, which it then fetches. */
  boolean push(String commit) {
    String known = commit(tracking);
    Repository.Reply reply =
        git.reach(
            "push", "--no-follow-tags", "--recurse-submodules=no", remote, commit + ":" + ref);
    if (reply.succeeded()) {
      // Git does this itself, except in a clone of a single branch.
      git.ask("update-ref", tracking, commit);
      return true;
    }
    fetch();
    if (!Objects.equals(known, commit(tracking))) {
      return false;
    }
    throw Refusal.of(
        "the remote \"" + remote + "\" refused the push: " + reply.errors(),
        "nothing was changed, here or there");
  }

  /** Moves the local branch. Returns false if it is no longer where it was. */
  boolean move(State from, String commit) {
    requireNotCheckedOut();
    String old = Objects.toString(from.local(), "");
    Repository.Reply reply = git.ask("update-ref", "-m", "frontis deploy", ref, commit, old);
    if (!reply.succeeded() && Objects.equals(from.local(), commit(ref))) {
      throw Refusal.of("the branch " + name + " cannot be moved: " + reply.errors(), "");
    }
    return reply.succeeded();
  }
}
