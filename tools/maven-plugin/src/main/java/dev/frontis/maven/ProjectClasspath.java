package dev.frontis.maven;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyNode;

/**
 * The code against which samples are checked: a project, the modules under it, and all that they
 * depend on outside their tests. It is resolved here, since a goal that has Maven do that would
 * make every site wait for it, and fail without it.
 */
final class ProjectClasspath {
  private final MavenSession build;
  private final ProjectDependenciesResolver resolver;
  private final Map<String, MavenProject> modules = new HashMap<>();
  private final Set<String> entries = new LinkedHashSet<>();

  ProjectClasspath(MavenSession build, ProjectDependenciesResolver resolver) {
    this.build = build;
    this.resolver = resolver;
    for (MavenProject module : build.getProjects()) {
      modules.put(
          module.getGroupId() + ":" + module.getArtifactId() + ":" + module.getVersion(), module);
    }
  }

  List<String> of(MavenProject project) throws MojoFailureException {
    List<MavenProject> all = new ArrayList<>(List.of(project));
    all.addAll(under(project));
    all.forEach(module -> entries.add(module.getBuild().getOutputDirectory()));
    for (MavenProject module : all) {
      var request = new DefaultDependencyResolutionRequest(module, build.getRepositorySession());
      request.setResolutionFilter((node, parents) -> needsFile(node));
      try {
        for (Dependency library : resolver.resolve(request).getResolvedDependencies()) {
          if (library.getArtifact().getExtension().equals("jar")) {
            entries.add(library.getArtifact().getFile().getPath());
          }
        }
      } catch (DependencyResolutionException e) {
        throw new MojoFailureException("The samples lack a library: " + e.getMessage(), e);
      }
    }
    return List.copyOf(entries);
  }

  /** Returns whether this run will compile a module under the project only after the project. */
  boolean comesTooEarly(MavenProject project) {
    List<MavenProject> order = build.getProjects();
    return build.getGoals().stream().anyMatch(goal -> !goal.contains(":"))
        && under(project).stream().anyMatch(it -> order.indexOf(it) > order.indexOf(project));
  }

  private static List<MavenProject> under(MavenProject project) {
    return project.getCollectedProjects() == null ? List.of() : project.getCollectedProjects();
  }

  /** A module of this build is taken from its classes, so that it need not be packed. */
  private boolean needsFile(DependencyNode node) {
    Dependency dependency = node.getDependency();
    if (dependency == null || dependency.getScope().equals("test")) {
      return false;
    }
    var artifact = dependency.getArtifact();
    MavenProject module =
        modules.get(
            artifact.getGroupId()
                + ":"
                + artifact.getArtifactId()
                + ":"
                + artifact.getBaseVersion());
    if (module == null || !artifact.getClassifier().isEmpty()) {
      return true;
    }
    entries.add(module.getBuild().getOutputDirectory());
    return false;
  }
}
