package dev.frontis.gradle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.TaskAction;

/** Builds the site in memory, and reports broken links, URL collisions and schema errors. */
@CacheableTask
public abstract class FrontisCheck extends SiteTask {
  /** An empty file that says the check passed: Gradle skips only a task that has an output. */
  @OutputFile
  public abstract RegularFileProperty getPassed();

  @TaskAction
  public void check() throws IOException {
    Path passed = getPassed().get().getAsFile().toPath();
    Files.deleteIfExists(passed);
    run("check");
    Files.createFile(passed);
  }
}
