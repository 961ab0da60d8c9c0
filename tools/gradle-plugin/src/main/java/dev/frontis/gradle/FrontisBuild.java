package dev.frontis.gradle;

import java.io.IOException;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.TaskAction;
import org.gradle.work.InputChanges;

/** Builds the site into its destination. */
@CacheableTask
public abstract class FrontisBuild extends SiteTask {
  @Override
  @OutputDirectory
  public abstract DirectoryProperty getDestination();

  /**
   * Builds the site. Asking for the changes makes Gradle first delete the files of the last run.
   * Frontis could not, since it has no record of those that came from the build cache.
   */
  @TaskAction
  public void build(InputChanges changes) throws IOException {
    run("build");
  }
}
