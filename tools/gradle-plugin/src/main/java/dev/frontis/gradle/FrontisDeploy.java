package dev.frontis.gradle;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;
import org.gradle.api.tasks.options.Option;

/** Builds the site or a version of it, and commits it to a branch. */
@UntrackedTask(because = "its result is a commit, which Gradle cannot see")
public abstract class FrontisDeploy extends SiteTask {
  @Internal
  @Option(option = "as", description = "Publish as this version.")
  public abstract Property<String> getPublishAs();

  @Internal
  @Option(option = "alias", description = "Give the version this name too, such as latest.")
  public abstract ListProperty<String> getAliases();

  @Internal
  @Option(option = "push", description = "Fetch the branch first, and push it. Never forces.")
  public abstract Property<Boolean> getPush();

  @Internal
  @Option(option = "title", description = "What the switch calls the version.")
  public abstract Property<String> getTitle();

  @Internal
  @Option(option = "property", description = "Note KEY=VALUE in versions.json.")
  public abstract ListProperty<String> getVersionProperties();

  @Internal
  @Option(option = "build", description = "Build the version; without, change only its entry.")
  public abstract Property<Boolean> getBuild();

  @Internal
  @Option(option = "list", description = "List the versions on the branch, and change nothing.")
  public abstract Property<Boolean> getList();

  @Internal
  @Option(option = "delete", description = "Take this version or alias off the branch.")
  public abstract ListProperty<String> getDelete();

  @Internal
  @Option(option = "set-default", description = "Make the top of the site lead to this name.")
  public abstract Property<String> getDefaultVersion();

  @Internal
  @Option(option = "branch", description = "The branch (default: gh-pages).")
  public abstract Property<String> getBranch();

  @Internal
  @Option(option = "remote", description = "The remote (default: origin).")
  public abstract Property<String> getRemote();

  @Internal
  @Option(option = "prefix", description = "Publish in this folder of the branch.")
  public abstract Property<String> getPrefix();

  @Internal
  @Option(option = "alias-type", description = "What an alias is: symlink, redirect or copy.")
  public abstract Property<String> getAliasType();

  @Internal
  @Option(option = "message", description = "The message of the commit.")
  public abstract Property<String> getMessage();

  @Internal
  @Option(option = "replace", description = "Overwrite versions or folders that are in the way.")
  public abstract Property<Boolean> getReplace();

  @TaskAction
  public void deploy() throws IOException {
    List<String> args = new ArrayList<>();
    add(args, "--branch=", getBranch());
    add(args, "--remote=", getRemote());
    add(args, "--prefix=", getPrefix());
    // A build script may name a version for every run, which a run that only lists passes over.
    if (getList().getOrElse(false)) {
      args.add("--list");
    } else {
      add(args, "--as=", getPublishAs());
      add(args, "--title=", getTitle());
      add(args, "--set-default=", getDefaultVersion());
      add(args, "--alias-type=", getAliasType());
      add(args, "--message=", getMessage());
      getAliases().get().forEach(alias -> args.add("--alias=" + alias));
      getVersionProperties().get().forEach(property -> args.add("--property=" + property));
      getDelete().get().forEach(name -> args.add("--delete=" + name));
      if (getPush().getOrElse(false)) {
        args.add("--push");
      }
      if (getReplace().getOrElse(false)) {
        args.add("--replace");
      }
      if (!getBuild().getOrElse(true)) {
        args.add("--no-build");
      }
    }
    run("deploy", args.toArray(String[]::new));
  }

  private static void add(List<String> args, String option, Property<String> value) {
    if (value.isPresent()) {
      args.add(option + value.get());
    }
  }
}
