package dev.frontis.gradle;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.artifacts.Configuration;
import org.gradle.api.artifacts.Dependency;
import org.gradle.api.attributes.Category;
import org.gradle.api.attributes.LibraryElements;
import org.gradle.api.attributes.Usage;
import org.gradle.api.file.DirectoryProperty;
import org.gradle.api.file.FileCollection;
import org.gradle.api.model.ObjectFactory;
import org.gradle.api.provider.Provider;
import org.gradle.api.tasks.TaskContainer;
import org.gradle.language.base.plugins.LifecycleBasePlugin;

/** Adds the {@code frontis} block, the configuration {@code frontisPlugins} and the tasks. */
public final class FrontisPlugin implements Plugin<Project> {
  private static final String USUAL_SITE = "src/site";
  private static final String INSTALL = "frontisInstall";

  @Override
  public void apply(Project project) {
    FrontisExtension frontis = project.getExtensions().create("frontis", FrontisExtension.class);
    setDefaults(frontis, project);
    Configuration classpath = classpath(project, frontis);
    FileCollection samples = SamplesClasspath.of(project, frontis);
    DirectoryProperty build = project.getLayout().getBuildDirectory();
    File usualSite = project.file(USUAL_SITE);

    TaskContainer tasks = project.getTasks();
    tasks
        .withType(SiteTask.class)
        .configureEach(
            task -> {
              follow(task, frontis);
              task.getClasspath().from(classpath);
              task.getWrittenFolders()
                  .addAll(
                      project.provider(
                          () -> WrittenFolders.in(task.getSite().get().getAsFile(), project)));
              if (!(task instanceof FrontisInstall)) {
                task.mustRunAfter(tasks.withType(FrontisInstall.class));
                task.dependsOn(frontis.getInstall().map(on -> on ? List.of(INSTALL) : List.of()));
              }
              // The plugin may be applied to every project of a build, of which few have a site.
              task.onlyIf(
                  "the project has a site",
                  it ->
                      usualSite.exists()
                          || !((SiteTask) it).getSite().get().getAsFile().equals(usualSite));
            });
    tasks
        .withType(FrontisCheck.class)
        .configureEach(
            task -> {
              task.getPassed().convention(build.file("frontis/" + task.getName() + ".passed"));
              task.getSamplesClasspath().from(samples);
            });
    tasks
        .withType(FrontisServe.class)
        .configureEach(
            task -> {
              task.getHost().convention(frontis.getHost());
              task.getPort().convention(frontis.getPort());
            });

    tasks
        .withType(FrontisDeploy.class)
        .configureEach(
            task ->
                task.getEnvironment()
                    .convention(
                        frontis
                            .getEnvironment()
                            .map(it -> it.equals("development") ? "production" : it)));

    tasks.register(
        "frontisDeploy",
        FrontisDeploy.class,
        task -> task.setDescription("Commits the site, or a version of it, to a branch."));
    tasks.register(
        "frontisBuild", FrontisBuild.class, task -> task.setDescription("Builds the site."));
    tasks.register(
        "frontisCheck",
        FrontisCheck.class,
        task -> task.setDescription("Checks the site's links, URLs, schemas and samples."));
    tasks.register(
        "frontisServe", FrontisServe.class, task -> task.setDescription("Previews the site."));
    boolean offline = project.getGradle().getStartParameter().isOffline();
    tasks.register(
        INSTALL,
        FrontisInstall.class,
        task -> {
          task.setDescription("Gets the themes and plugins that the site names.");
          task.onlyIf("Gradle is not offline", it -> !offline);
          // Installing reads no page, so it need not wait for the Javadoc.
          task.getJavadoc().setFrom();
        });
    project
        .getPlugins()
        .withType(
            LifecycleBasePlugin.class,
            base -> {
              tasks.named("assemble", task -> task.dependsOn("frontisBuild"));
              tasks.named("check", task -> task.dependsOn("frontisCheck"));
            });
  }

  private static void setDefaults(FrontisExtension frontis, Project project) {
    frontis.getSite().convention(project.getLayout().getProjectDirectory().dir(USUAL_SITE));
    frontis.getDestination().convention(project.getLayout().getBuildDirectory().dir("site"));
    frontis.getEnvironment().convention("development");
    frontis.getStrict().convention(false);
    frontis.getSafe().convention(false);
    frontis.getInstall().convention(false);
    frontis.getHost().convention("localhost");
    frontis.getPort().convention(4000);
    frontis.getFacts().putAll(project.provider(() -> facts(project)));
    // Gradle refuses an input that another task writes, unless this one waits for that task.
    frontis
        .getIncludedFiles()
        .from(project.fileTree("src", tree -> tree.exclude("**/.frontis", "**/generated*")));
  }

  private static Map<String, String> facts(Project project) {
    Map<String, String> facts = new TreeMap<>();
    facts.put("name", project.getName());
    facts.put("artifact_id", project.getName());
    facts.put("group_id", project.getGroup().toString());
    facts.put("version", project.getVersion().toString());
    facts.put("description", Objects.toString(project.getDescription(), ""));
    // What the project does not say is left to the site's config.
    facts.values().removeIf(fact -> fact.isEmpty() || fact.equals(Project.DEFAULT_VERSION));
    return facts;
  }

  private static void follow(SiteTask task, SiteSettings block) {
    task.setGroup("documentation");
    task.getSite().convention(block.getSite());
    task.getDestination().convention(block.getDestination());
    task.getConfig().convention(block.getConfig());
    task.getBasePath().convention(block.getBasePath());
    task.getEnvironment().convention(block.getEnvironment());
    task.getDrafts().convention(block.getDrafts());
    task.getFuture().convention(block.getFuture());
    task.getStrict().convention(block.getStrict());
    task.getSafe().convention(block.getSafe());
    task.getFacts().putAll(block.getFacts());
    task.getAsciidocAttributes().putAll(block.getAsciidocAttributes());
    task.getJavadoc().from(block.getJavadoc());
    task.getIncludedFiles().from(block.getIncludedFiles());
    task.getJvmArgs().addAll(block.getJvmArgs());
  }

  /** Frontis and its plugins are resolved together, so that they agree on each library. */
  private static Configuration classpath(Project project, FrontisExtension frontis) {
    Configuration plugins = project.getConfigurations().dependencyScope("frontisPlugins").get();
    plugins.setDescription("Plugins of Frontis.");
    Configuration tool = project.getConfigurations().dependencyScope("frontisTool").get();
    tool.setDescription("Frontis and its optional plugins, in the version of this plugin.");
    tool.getDependencies().add(own("frontis-cli", project));
    Provider<String> lock =
        project.getProviders().fileContents(frontis.getSite().file(Locked.FILE)).getAsText();
    tool.getDependencies()
        .addAllLater(
            project.provider(
                () ->
                    Locked.artifacts(frontis.getSafe().get() ? "" : lock.getOrElse("")).stream()
                        .map(artifact -> own(artifact, project))
                        .toList()));
    Configuration classpath = project.getConfigurations().resolvable("frontisClasspath").get();
    classpath.extendsFrom(tool, plugins);
    askForJars(classpath, project);
    return classpath;
  }

  static void askForJars(Configuration classpath, Project project) {
    ObjectFactory objects = project.getObjects();
    classpath
        .getAttributes()
        .attribute(Usage.USAGE_ATTRIBUTE, objects.named(Usage.class, Usage.JAVA_RUNTIME))
        .attribute(Category.CATEGORY_ATTRIBUTE, objects.named(Category.class, Category.LIBRARY))
        .attribute(
            LibraryElements.LIBRARY_ELEMENTS_ATTRIBUTE,
            objects.named(LibraryElements.class, LibraryElements.JAR));
  }

  private static Dependency own(String artifact, Project project) {
    return project.getDependencies().create("dev.frontis:" + artifact + ":" + version());
  }

  private static String version() {
    try (InputStream in = FrontisPlugin.class.getResourceAsStream("version.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
