package dev.frontis.gradle;

import java.io.IOException;
import org.gradle.api.file.RegularFile;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.Optional;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.TaskAction;
import org.gradle.api.tasks.UntrackedTask;
import org.gradle.api.tasks.options.Option;

/** Gets the themes and plugins that the site names, and writes frontis.lock. */
@UntrackedTask(because = "it fills the user's cache, which Gradle cannot see")
public abstract class FrontisInstall extends SiteTask {
  @Input
  @Optional
  @Option(option = "update", description = "Look for newer versions than those in frontis.lock.")
  public abstract Property<Boolean> getUpdate();

  /** Returns the file that this task changes, so that Gradle forgets how it looked. */
  @OutputFile
  public Provider<RegularFile> getLock() {
    return getSite().file(Locked.FILE);
  }

  @TaskAction
  public void install() throws IOException {
    run("install", getUpdate().getOrElse(false) ? new String[] {"--update"} : new String[0]);
  }
}
