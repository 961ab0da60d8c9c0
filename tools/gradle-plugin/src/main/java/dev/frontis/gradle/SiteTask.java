package dev.frontis.gradle;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.inject.Inject;
import org.gradle.api.DefaultTask;
import org.gradle.api.file.ConfigurableFileCollection;
import org.gradle.api.file.ConfigurableFileTree;
import org.gradle.api.file.FileCollection;
import org.gradle.api.file.ProjectLayout;
import org.gradle.api.logging.LogLevel;
import org.gradle.api.model.ObjectFactory;
import org.gradle.api.provider.ListProperty;
import org.gradle.api.provider.Property;
import org.gradle.api.provider.ProviderFactory;
import org.gradle.api.tasks.Classpath;
import org.gradle.api.tasks.IgnoreEmptyDirectories;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.Internal;
import org.gradle.api.tasks.PathSensitive;
import org.gradle.api.tasks.PathSensitivity;
import org.gradle.api.tasks.VerificationException;
import org.gradle.api.tasks.options.Option;
import org.gradle.process.ExecOperations;
import org.gradle.work.DisableCachingByDefault;

/**
 * A task that runs the command line of Frontis on a site. That happens in a JVM of its own, so that
 * neither Frontis nor its plugins share libraries with Gradle, or stay in its daemon's memory.
 */
@DisableCachingByDefault(because = "each kind of task says for itself")
@SuppressWarnings("JavaxInjectOnAbstractMethod") // Gradle writes these methods in a subclass.
public abstract class SiteTask extends DefaultTask implements SiteSettings {
  @Inject
  protected abstract ExecOperations getProcesses();

  @Inject
  protected abstract ObjectFactory getObjects();

  @Inject
  protected abstract ProjectLayout getLayout();

  @Inject
  protected abstract ProviderFactory getProviders();

  /** Frontis and the plugins that the project depends on. */
  @Classpath
  public abstract ConfigurableFileCollection getClasspath();

  @Override
  @Option(option = "drafts", description = "Include drafts.")
  public abstract Property<Boolean> getDrafts();

  @Override
  @Option(option = "future", description = "Include posts dated in the future.")
  public abstract Property<Boolean> getFuture();

  @Override
  @Option(option = "strict", description = "Make undefined variables and all warnings errors.")
  public abstract Property<Boolean> getStrict();

  @Override
  @Option(option = "env", description = "The environment, such as production.")
  public abstract Property<String> getEnvironment();

  @Override
  @Option(option = "base-path", description = "The path under which the site is published.")
  public abstract Property<String> getBasePath();

  /** Patterns for the folders in the site that other tasks write, and that are no input. */
  @Internal
  public abstract ListProperty<String> getWrittenFolders();

  /** Returns the site's files, less those that Frontis and Gradle write among them. */
  @InputFiles
  @IgnoreEmptyDirectories
  @PathSensitive(PathSensitivity.RELATIVE)
  public FileCollection getSiteFiles() {
    List<String> written = new ArrayList<>(getWrittenFolders().get());
    // The task's own output may not be asked for its value before the task has run.
    File destination = getDestination().getLocationOnly().get().getAsFile();
    WrittenFolders.add(site(), destination, "", written);
    WrittenFolders.add(site(), getLayout().getBuildDirectory().get().getAsFile(), "", written);
    ConfigurableFileTree files = getObjects().fileTree().from(getSite());
    files.exclude("**/.frontis/**", "**/.gradle/**", "**/.kotlin/**", ".idea/**").exclude(written);
    return files;
  }

  /** Returns the files of {@link #getConfig}, which may lie outside the site. */
  @InputFiles
  @PathSensitive(PathSensitivity.NAME_ONLY)
  public FileCollection getConfigFiles() {
    Path project = getLayout().getProjectDirectory().getAsFile().toPath();
    List<Path> files = new ArrayList<>();
    for (String name : getConfig().get()) {
      files.addAll(List.of(site().resolve(name), project.resolve(name)));
    }
    return getLayout().files(files);
  }

  /** Returns the variable that pins the time of a build, or "". */
  @Input
  public String getSourceDateEpoch() {
    return getProviders().environmentVariable("SOURCE_DATE_EPOCH").getOrElse("");
  }

  private Path site() {
    return getSite().get().getAsFile().toPath();
  }

  /** Runs a command of Frontis on the site, and fails the task if the command fails. */
  final void run(String command, String... more) throws IOException {
    Path settings = getTemporaryDir().toPath().resolve("settings.json");
    Files.writeString(settings, Json.of(overrides()));
    List<String> args = new ArrayList<>(List.of(command, site().toString()));
    args.addAll(List.of("--extra-config=" + settings, "--env=" + getEnvironment().get()));
    if (!command.equals("deploy")) {
      args.add("--destination=" + getDestination().get());
    }
    args.addAll(List.of(more));
    if (!getConfig().get().isEmpty()) {
      args.add("--config=" + String.join(",", getConfig().get()));
    }
    if (getStrict().get()) {
      args.add("--strict");
    }
    if (getSafe().get()) {
      args.add("--safe");
    }
    if (!getLogger().isEnabled(LogLevel.LIFECYCLE)) {
      args.add("--quiet");
    }
    int status =
        getProcesses()
            .javaexec(
                java -> {
                  java.getMainClass().set("dev.frontis.cli.Main");
                  java.classpath(getClasspath()).args(args).setIgnoreExitValue(true);
                  java.jvmArgs("--enable-native-access=ALL-UNNAMED");
                  if (!command.equals("serve")) {
                    // Only a process that stays up earns back the optimising compiler's time.
                    java.jvmArgs("-XX:TieredStopAtLevel=1");
                  }
                  java.jvmArgs(getJvmArgs().get());
                })
            .getExitValue();
    if (status != 0) {
      throw new VerificationException("frontis " + command + " failed, as listed above.");
    }
  }

  Map<String, Object> overrides() {
    Map<String, Object> config = new TreeMap<>();
    config.put("project", getFacts().get());
    config.computeIfAbsent("base_path", key -> getBasePath().getOrNull());
    config.computeIfAbsent("show_drafts", key -> getDrafts().getOrNull());
    config.computeIfAbsent("future", key -> getFuture().getOrNull());
    if (!getAsciidocAttributes().get().isEmpty()) {
      config.put("asciidoc", Map.of("attributes", getAsciidocAttributes().get()));
    }
    List<String> javadoc = getJavadoc().getFiles().stream().map(File::getPath).toList();
    if (!javadoc.isEmpty()) {
      config.put("javadoc", Map.of("from", javadoc.size() == 1 ? javadoc.get(0) : javadoc));
    }
    return config;
  }
}
