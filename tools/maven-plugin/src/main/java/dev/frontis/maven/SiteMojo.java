package dev.frontis.maven;

import dev.frontis.api.DiagnosticException;
import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.BuildResult;
import dev.frontis.install.Installer;
import dev.frontis.install.MavenRepositories;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Component;
import org.apache.maven.plugins.annotations.Parameter;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.repository.RemoteRepository;
import org.jspecify.annotations.Nullable;

/** The parameters that all goals share. Maven fills the fields, and shows their Javadoc as help. */
abstract class SiteMojo extends AbstractMojo {
  /** The site's folder. */
  @Parameter(property = "frontis.site", defaultValue = "${project.basedir}/src/site")
  File site = new File("src/site");

  /** Where the built site goes. */
  @Parameter(property = "frontis.destination", defaultValue = "${project.build.directory}/site")
  File destination = new File("target/site");

  /** Config files in the site to read instead of its own; later ones win. */
  @Parameter(property = "frontis.config")
  List<String> config = List.of();

  /** The path under which the site is published, such as /docs. */
  @Parameter(property = "frontis.basePath")
  @Nullable String basePath;

  /** The environment. By default it is development, or production for the goal deploy. */
  @Parameter(property = "frontis.environment")
  @Nullable String environment;

  /** Whether drafts are built. By default the site's config decides. */
  @Parameter(property = "frontis.drafts")
  @Nullable Boolean drafts;

  /** Whether posts dated in the future are built. By default the site's config decides. */
  @Parameter(property = "frontis.future")
  @Nullable Boolean future;

  /** Whether undefined variables and all warnings are errors. */
  @Parameter(property = "frontis.strict", defaultValue = "false")
  boolean strict;

  /** Whether the plugins in the site's plugins folder and in frontis.lock are left alone. */
  @Parameter(property = "frontis.safe", defaultValue = "false")
  boolean safe;

  /** A folder of Javadoc to publish under the site, to which pages can link by class name. */
  @Parameter(property = "frontis.javadoc")
  @Nullable File javadoc;

  /** The Javadoc or Dokka of several modules: an element for each, with its folder as the text. */
  @Parameter Map<String, String> javadocModules = Map.of();

  /** Attributes for every AsciiDoc page. */
  @Parameter Map<String, @Nullable String> asciidocAttributes = Map.of();

  /** Whether to do nothing. */
  @Parameter(property = "frontis.skip", defaultValue = "false")
  boolean skip;

  @Parameter(defaultValue = "${project.basedir}", readonly = true)
  File basedir = new File("");

  @Parameter(defaultValue = "${project.modules}", readonly = true)
  List<String> modules = List.of();

  /** The parent's POM, if it is part of the same checkout. */
  @Parameter(defaultValue = "${project.parent.file}", readonly = true)
  @Nullable File parentPom;

  @Parameter(defaultValue = "${project.name}", readonly = true)
  @Nullable String projectName;

  @Parameter(defaultValue = "${project.version}", readonly = true)
  @Nullable String projectVersion;

  @Parameter(defaultValue = "${project.groupId}", readonly = true)
  @Nullable String projectGroup;

  @Parameter(defaultValue = "${project.artifactId}", readonly = true)
  @Nullable String projectArtifact;

  @Parameter(defaultValue = "${project.description}", readonly = true)
  @Nullable String projectDescription;

  @Parameter(defaultValue = "${project.url}", readonly = true)
  @Nullable String projectUrl;

  /** Whether to get the site's theme and gems first. Its plugins are resolved in any case. */
  @Parameter(property = "frontis.install", defaultValue = "false")
  boolean install;

  @SuppressWarnings("deprecation") // Injection would need another library.
  @Component
  @Nullable RepositorySystem resolver;

  @Parameter(defaultValue = "${repositorySystemSession}", readonly = true)
  @Nullable RepositorySystemSession session;

  @Parameter(defaultValue = "${project.remotePluginRepositories}", readonly = true)
  List<RemoteRepository> repositories = List.of();

  abstract void run(BuildOptions options) throws MojoFailureException;

  @Override
  public final void execute() throws MojoFailureException {
    if (skip) {
      getLog().info("Skipped, as frontis.skip is set.");
    } else if (!site.exists() && (parentPom != null || !modules.isEmpty())) {
      // Every module inherits the plugin from a parent POM, and few of them have a site.
      getLog().info("Skipped, as this module has no " + site + ".");
    } else if (!site.exists() && site.equals(new File(basedir, "src/site"))) {
      getLog().warn("Skipped, as there is no " + site + ".");
    } else {
      BuildOptions options = options();
      try {
        prepare(options);
      } catch (DiagnosticException e) {
        e.diagnostics().forEach(new BuildLog(getLog())::problem);
        throw new MojoFailureException("What " + site + " names could not be installed.", e);
      }
      run(options);
    }
  }

  String usualEnvironment() {
    return "development";
  }

  /** Gets what the build will need. */
  void prepare(BuildOptions options) {
    if (install) {
      installAll(installer(options));
    } else if (!safe && new File(site, "frontis.lock").isFile()) {
      installer(options).restorePlugins();
    }
  }

  /** Themes do not come through Maven, so they would not heed its offline mode by themselves. */
  final void installAll(Installer installer) {
    if (session != null && session.isOffline()) {
      getLog().info("Maven is offline, so no theme or gem is installed.");
      installer.installPlugins();
    } else {
      installer.install();
    }
  }

  final Installer installer(BuildOptions options) {
    BuildLog log = new BuildLog(getLog());
    Installer installer = new Installer(options, log::note, log::problem);
    return resolver == null || session == null
        ? installer
        : installer.maven(new MavenRepositories(resolver, session, repositories));
  }

  /** Logs a result's problems, and fails Maven's build if any is an error. */
  final void require(BuildResult result) throws MojoFailureException {
    new BuildLog(getLog()).report(result);
    if (!result.succeeded()) {
      throw new MojoFailureException("The site in " + site + " has errors, listed above.");
    }
  }

  private BuildOptions options() {
    BuildOptions.Builder builder =
        BuildOptions.builder(site.toPath())
            .destination(destination.toPath())
            .configFiles(config.stream().map(name -> Path.of(name.strip())).toList())
            .environment(environment == null ? usualEnvironment() : environment)
            .strict(strict)
            .safe(safe)
            // This class loader has the dependencies that the POM adds to the plugin.
            .classLoader(SiteMojo.class.getClassLoader())
            .set("project", project());
    if (!javadocModules.isEmpty()) {
      Map<String, String> folders = new LinkedHashMap<>();
      javadocModules.forEach(
          (name, folder) ->
              folders.put(
                  name,
                  basedir
                      .toPath()
                      .resolve(Objects.toString(folder, ""))
                      .toAbsolutePath()
                      .toString()));
      builder.set("javadoc", Map.of("from", folders));
    } else if (javadoc != null) {
      builder.set("javadoc", Map.of("from", javadoc.getAbsolutePath()));
    }
    if (!asciidocAttributes.isEmpty()) {
      Map<String, String> attributes = new LinkedHashMap<>();
      // Maven gives null for an empty element, which is how an attribute is switched on.
      asciidocAttributes.forEach((name, value) -> attributes.put(name, value == null ? "" : value));
      builder.set("asciidoc", Map.of("attributes", attributes));
    }
    if (basePath != null) {
      builder.basePath(basePath);
    }
    if (drafts != null) {
      builder.drafts(drafts);
    }
    if (future != null) {
      builder.future(future);
    }
    return builder.build();
  }

  private Map<String, String> project() {
    Map<String, String> project = new LinkedHashMap<>();
    project.computeIfAbsent("name", key -> projectName);
    project.computeIfAbsent("version", key -> projectVersion);
    project.computeIfAbsent("group_id", key -> projectGroup);
    project.computeIfAbsent("artifact_id", key -> projectArtifact);
    project.computeIfAbsent("description", key -> projectDescription);
    project.computeIfAbsent("url", key -> projectUrl);
    return project;
  }
}
