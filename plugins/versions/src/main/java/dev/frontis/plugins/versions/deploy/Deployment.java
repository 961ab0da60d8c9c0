package dev.frontis.plugins.versions.deploy;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.git.Checkout;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Carries out a {@link Request}. The site is built once. Its commit is made anew whenever the
 * branch has moved meanwhile, and the local branch moves last, so a failure leaves all as it was.
 */
public final class Deployment {
  /** What a front end does for a deployment, since a plugin cannot start a build. */
  public interface FrontEnd {
    /** Builds the site with more settings, reports how that went, and returns whether it did. */
    boolean build(Map<String, Object> overrides, Path destination);

    /** Deletes what a build wrote there, and the record of it. */
    void clean(Path destination);

    void note(String line);

    /** Shows a line of the list of versions. */
    void print(String line);
  }

  private static final int ATTEMPTS = 5;

  private final Request request;
  private final DeploySettings settings;
  private final FrontEnd frontEnd;
  private final Scratch scratch;
  private final Trees trees;
  private final Branch branch;

  private Deployment(DeploySettings settings, Repository git, Scratch scratch, FrontEnd frontEnd) {
    this.request = settings.request();
    this.settings = settings;
    this.frontEnd = frontEnd;
    this.scratch = scratch;
    trees = new Trees(git);
    branch = new Branch(git, settings.branch(), settings.remote());
  }

  /**
   * Deploys the site in a folder.
   *
   * @param config the site's whole config
   * @param safe whether the checkout's hooks are kept from running
   * @throws DiagnosticException if the site, the request or the branch does not allow it
   */
  public static void run(
      Request request, Path site, FrontMatter config, boolean safe, FrontEnd frontEnd)
      throws IOException {
    Path folder = site.toRealPath();
    Checkout checkout =
        Checkout.around(folder)
            .orElseThrow(
                () ->
                    Refusal.of(
                        folder + " is in no git repository",
                        "deploying commits to a branch, so run git init first"));
    try (Scratch scratch = new Scratch(folder)) {
      Repository git = new Repository(checkout.top(), scratch.folder(), safe);
      git.run("rev-parse", "--git-dir");
      new Deployment(new DeploySettings(config, request, folder), git, scratch, frontEnd).run();
    }
  }

  private void run() throws IOException {
    if (!request.list()) {
      branch.requireNotCheckedOut();
    }
    if (request.push() || branch.isUnknown()) {
      branch.fetch();
    }
    Contents first = contents(branch.state());
    if (request.list()) {
      first.versions().all().forEach(version -> frontEnd.print(version.describe()));
    } else if (request.isWholeSite()) {
      commit(new WholeSite(settings, trees, scratch, frontEnd));
    } else {
      commit(new Versions(settings, trees, scratch, frontEnd, first));
    }
  }

  private Contents contents(Branch.State state) {
    if (state.tip() != null && !request.list() && branch.isSource(state.tip())) {
      throw Refusal.of(
          "the branch " + settings.branch() + " is what is checked out, so it holds the sources",
          "deploy to another with --branch");
    }
    return new Contents(trees, state.tip(), settings.prefix());
  }

  private void commit(Change change) throws IOException {
    String head = branch.commit("HEAD");
    String message =
        Objects.requireNonNullElse(
            request.message(),
            change.summary() + (head == null ? "" : "\n\nThe sources were at " + head + "."));
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Branch.State state = branch.state();
      Contents contents = contents(state);
      List<String> notes = change.apply(contents);
      String commit = branch.commit(state.tip(), contents.write(), message);
      if (request.push() && !branch.push(commit)) {
        continue;
      }
      // Once the remote has the commit, the next deployment catches up with it in any case.
      if (branch.move(state, commit) || request.push()) {
        notes.forEach(frontEnd::note);
        report(
            commit.equals(state.tip()) ? "Nothing changed" : "Committed " + commit.substring(0, 7));
        return;
      }
    }
    throw Refusal.of(
        "the branch " + settings.branch() + " keeps moving", "nothing was changed; try again");
  }

  private void report(String outcome) {
    String pushed =
        request.push() ? ", which is pushed to " + settings.remote() : "; --push would push it";
    frontEnd.note(outcome + " on " + settings.branch() + pushed + ".");
  }
}
