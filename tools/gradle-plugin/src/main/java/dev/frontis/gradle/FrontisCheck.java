package dev.frontis.gradle;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.RegularFileProperty;
import org.gradle.api.tasks.CacheableTask;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.OutputFile;
import org.gradle.api.tasks.TaskAction;

/**
 * Builds the site in memory, and reports broken links, URL collisions, schema errors and samples.
 */
@CacheableTask
public abstract class FrontisCheck extends SiteTask {
  /** An empty file that says the check passed: Gradle skips only a task that has an output. */
  @OutputFile
  public abstract RegularFileProperty getPassed();

  /** The code against which the site's samples are checked. */
  @Classpath
  public abstract ConfigurableFileCollection getSamplesClasspath();

  @Override
  Map<String, Object> overrides() {
    Map<String, Object> config = super.overrides();
    List<String> entries = getSamplesClasspath().getFiles().stream().map(File::getPath).toList();
    if (!entries.isEmpty()) {
      config.put("project_classpath", entries);
    }
    return config;
  }

  @TaskAction
  public void check() throws IOException {
    Path passed = getPassed().get().getAsFile().toPath();
    Files.deleteIfExists(passed);
    run("check");
    Files.createFile(passed);
  }
}
