package dev.frontis.maven;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.text.Loose;
import dev.frontis.engine.BuildOptions;
import dev.frontis.engine.Frontis;
import java.util.Map;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Component;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.jspecify.annotations.Nullable;

/**
 * Builds the site in memory, and reports broken links, URL collisions, schema errors and samples.
 */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends SiteMojo {
  @Parameter(defaultValue = "${project}", readonly = true)
  @Nullable MavenProject project;

  @Parameter(defaultValue = "${session}", readonly = true)
  @Nullable MavenSession build;

  @SuppressWarnings("deprecation") // Injection would need another library.
  @Component
  @Nullable ProjectDependenciesResolver dependencies;

  @Override
  void run(BuildOptions options) throws MojoFailureException {
    BuildOptions.Builder builder = options.toBuilder();
    if (project != null && build != null && dependencies != null && !safe && hasSamples(options)) {
      ProjectClasspath classpath = new ProjectClasspath(build, dependencies);
      if (classpath.comesTooEarly(project)) {
        throw new MojoFailureException(
            "The samples would be checked before the modules are compiled. Check them from a module"
                + " that depends on the others, or afterwards with \"mvn frontis:check\" alone.");
      }
      builder.set("project_classpath", classpath.of(project));
    }
    require(Frontis.check(builder.build()));
  }

  private static boolean hasSamples(BuildOptions options) {
    try {
      Object setting = Frontis.config(options).get("samples");
      return setting instanceof Map<?, ?> || Loose.flag(setting, false);
    } catch (DiagnosticException e) {
      // The check reports what is wrong with the config.
      return false;
    }
  }
}
