package dev.frontis.gradle;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.Dependency;
import org.gradle.api.file.FileCollection;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;

/** The code against which a site's samples are checked. */
final class SamplesClasspath {
  private static final List<String> CONFIGS =
      List.of("frontis.config", "bridgetown.config", "_config", "mkdocs", "zensical");
  private static final Pattern SETTING = Pattern.compile("\\bsamples[\"']?\\s*[:=.\\]]");

  private SamplesClasspath() {}

  /**
   * Adds the configuration {@code frontisSamples}, and returns what it holds after the project's
   * own code. If it is empty, it stands for the Java projects under this one.
   */
  static FileCollection of(Project project, SiteSettings site) {
    Configuration declared = project.getConfigurations().dependencyScope("frontisSamples").get();
    declared.setDescription("What the site's samples use, besides this project.");
    Configuration resolved =
        project.getConfigurations().resolvable("frontisSamplesClasspath").get();
    resolved.extendsFrom(declared);
    FrontisPlugin.askForJars(resolved, project);
    Callable<List<Object>> files =
        () -> {
          List<Object> all = new ArrayList<>();
          boolean named = !declared.getDependencies().isEmpty();
          // A site without samples must not wait for the compiler, or run again after it.
          if (named || maySetSamples(site, project)) {
            SourceSetContainer sets = project.getExtensions().findByType(SourceSetContainer.class);
            SourceSet main = sets == null ? null : sets.findByName(SourceSet.MAIN_SOURCE_SET_NAME);
            if (main != null) {
              all.addAll(List.of(main.getRuntimeClasspath(), main.getCompileClasspath()));
            }
            all.add(named ? resolved : subprojects(project));
          }
          return all;
        };
    return project.files(files);
  }

  private static Configuration subprojects(Project project) {
    Dependency[] modules =
        project.getSubprojects().stream()
            .filter(module -> module.getPluginManager().hasPlugin("java"))
            .map(module -> project.getDependencies().project(Map.of("path", module.getPath())))
            .toArray(Dependency[]::new);
    Configuration all = project.getConfigurations().detachedConfiguration(modules);
    FrontisPlugin.askForJars(all, project);
    return all;
  }

  /** Only Frontis can read a config, and it is not running yet, so this looks for the word. */
  private static boolean maySetSamples(SiteSettings site, Project project) {
    File folder = site.getSite().get().getAsFile();
    List<File> configs = new ArrayList<>();
    // A listing of the folder would discard the configuration cache whenever a page is added.
    for (String name : CONFIGS) {
      for (String suffix : List.of(".yml", ".yaml", ".toml", ".json")) {
        configs.add(new File(folder, name + suffix));
      }
    }
    for (String name : site.getConfig().get()) {
      configs.addAll(List.of(new File(folder, name), project.file(name)));
    }
    try {
      for (File config : configs) {
        if (config.isFile()
            && SETTING.matcher(Files.readString(config.toPath(), ISO_8859_1)).find()) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
