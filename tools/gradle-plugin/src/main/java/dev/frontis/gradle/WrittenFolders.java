package dev.frontis.gradle;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gradle.api.Project;
import org.gradle.api.initialization.IncludedBuild;

/**
 * Finds the folders in a site into which Gradle writes, as when the site is the root of a build. As
 * inputs they would need every task of the build to run first, and would never be up to date.
 */
final class WrittenFolders {
  private WrittenFolders() {}

  /** Returns a pattern for each, from the site's folder. */
  static List<String> in(File siteFolder, Project own) {
    Path site = siteFolder.toPath();
    List<String> patterns = new ArrayList<>();
    for (Project project : own.getRootProject().getAllprojects()) {
      // A build that isolates its projects lets one ask another for its folder, and little else.
      if (project.getProjectDir().toPath().startsWith(site)) {
        File build = project.getLayout().getBuildDirectory().get().getAsFile();
        add(site, build, "", patterns);
      }
    }
    add(site, new File(own.getRootDir(), "buildSrc"), "/**/build", patterns);
    for (IncludedBuild other : own.getGradle().getIncludedBuilds()) {
      add(site, other.getProjectDir(), "/**/build", patterns);
    }
    return patterns;
  }

  static void add(Path site, File folder, String below, List<String> patterns) {
    Path path = folder.toPath();
    if (path.startsWith(site) && !path.equals(site)) {
      patterns.add(site.relativize(path).toString().replace('\\', '/') + below + "/**");
    }
  }
}
