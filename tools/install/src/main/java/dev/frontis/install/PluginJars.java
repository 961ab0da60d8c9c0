package dev.frontis.install;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.plugin.Library;
import dev.frontis.api.plugin.Plugins;
import dev.frontis.engine.internal.lock.Lock;
import dev.frontis.engine.internal.lock.LockEntry;
import dev.frontis.engine.internal.lock.OptionalPlugin;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyFilter;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.graph.Exclusion;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;
import org.eclipse.aether.resolution.DependencyResult;
import org.jspecify.annotations.Nullable;

/** Copies plugins and their libraries from Maven repositories into the store. */
record PluginJars(Job job, MavenRepositories maven) {
  /** Frontis has these itself, and a plugin must use that copy. */
  private static final List<Exclusion> OURS =
      Stream.of("dev.frontis", "org.pf4j")
          .map(group -> new Exclusion(group, "*", "*", "*"))
          .toList();

  /**
   * Resolves third parties' plugins together, as they share a class loader, and returns all JARs.
   */
  List<LockEntry> resolve(List<LockEntry> plugins) throws IOException {
    List<LockEntry> jars = new ArrayList<>();
    for (Artifact artifact : withLibraries(plugins.stream().map(PluginJars::artifact).toList())) {
      String name = name(artifact);
      if (plugins.stream().anyMatch(plugin -> plugin.name().equals(name))) {
        requirePlugin(name, artifact.getFile().toPath());
      }
      jars.add(stored(LockEntry.Kind.JAR, artifact, ""));
    }
    return jars;
  }

  /** Resolves the libraries of //DEPS lines together, and returns all JARs. */
  List<LockEntry> resolveLibraries(List<Library> libraries) throws IOException {
    List<Artifact> roots = libraries.stream().map(PluginJars::artifact).toList();
    DependencyResult result;
    try {
      result = graph(roots);
    } catch (DependencyResolutionException e) {
      Diagnostic problem = unresolved("library", e).diagnostic();
      throw new DiagnosticException(
          culprit(libraries).error(problem.message()).withHint(problem.hint()), e);
    }
    List<LockEntry> jars = new ArrayList<>();
    for (ArtifactResult found : result.getArtifactResults()) {
      DependencyNode node = found.getRequest().getDependencyNode();
      if (found.getArtifact().getExtension().equals("jar")) {
        Library cause = named(libraries, node);
        jars.add(
            stored(
                LockEntry.Kind.LIBRARY,
                found.getArtifact(),
                cause == null ? "" : cause.coordinates()));
      }
    }
    return jars;
  }

  /** Returns the library that a node stands for. A POM may have moved it to another name. */
  private static @Nullable Library named(List<Library> libraries, DependencyNode node) {
    Artifact asked =
        node.getRelocations().isEmpty() ? node.getArtifact() : node.getRelocations().get(0);
    return libraries.stream()
        .filter(library -> name(artifact(library)).equals(name(asked)))
        .findFirst()
        .orElse(null);
  }

  /** Returns the first library that failed, itself or through one that it needs. */
  private Library culprit(List<Library> libraries) {
    for (Library library : libraries.subList(0, libraries.size() - 1)) {
      try {
        maven.system().resolveDependencies(maven.session(), request(List.of(artifact(library))));
      } catch (DependencyResolutionException e) {
        return library;
      }
    }
    return libraries.get(libraries.size() - 1);
  }

  private LockEntry stored(LockEntry.Kind kind, Artifact artifact, String cause)
      throws IOException {
    Path file = artifact.getFile().toPath();
    LockEntry jar =
        new LockEntry(
            kind,
            name(artifact),
            Map.of(
                LockEntry.VERSION, artifact.getBaseVersion(),
                LockEntry.SHA256, Sha256.of(file),
                LockEntry.FOR, cause));
    store(file, jar);
    return jar;
  }

  /** Returns the name that the lock gives a JAR, which has no version. */
  static String name(Artifact artifact) {
    String classifier = artifact.getClassifier().isEmpty() ? "" : ":" + artifact.getClassifier();
    return artifact.getGroupId() + ":" + artifact.getArtifactId() + classifier;
  }

  /** Gets the very JAR that the lock names. */
  void restore(LockEntry jar) throws IOException {
    job.say("Getting " + jar.title());
    try {
      ArtifactRequest request = new ArtifactRequest(artifact(jar), maven.remotes(), null);
      store(
          maven.system().resolveArtifact(maven.session(), request).getArtifact().getFile().toPath(),
          jar);
    } catch (RepositoryException e) {
      throw unresolved(jar.kind() == LockEntry.Kind.LIBRARY ? "library" : "plugin", e);
    }
  }

  /** Gets one of our optional plugins, for a Frontis that came without them. */
  void restore(OptionalPlugin plugin, Path folder) throws IOException {
    String coordinates =
        "dev.frontis:frontis-plugin-" + plugin.id() + ":" + Plugins.frontisVersion();
    try (Scratch scratch = job.scratch()) {
      Path jars = Files.createDirectory(scratch.resolve("jars"));
      for (Artifact artifact : withLibraries(List.of(new DefaultArtifact(coordinates)))) {
        Path file = artifact.getFile().toPath();
        // A link would share any damage with the copy from which this one is restored.
        Files.copy(file, jars.resolve(file.getFileName()));
      }
      Store.publish(jars, folder);
    } catch (DiagnosticException e) {
      String archive = "frontis-" + Plugins.frontisVersion() + ".tar.gz";
      throw new DiagnosticException(
          e.diagnostic()
              .withHint(
                  "the archive "
                      + archive
                      + " has this plugin: use that, or copy its \"optional\" folder to beside the \"lib\" of a self-contained Frontis"),
          e);
    }
  }

  private List<Artifact> withLibraries(List<Artifact> roots) {
    try {
      return graph(roots).getArtifactResults().stream()
          .map(ArtifactResult::getArtifact)
          .filter(artifact -> artifact.getExtension().equals("jar"))
          .toList();
    } catch (RepositoryException e) {
      throw unresolved("plugin", e);
    }
  }

  private DependencyResult graph(List<Artifact> roots) throws DependencyResolutionException {
    for (Artifact root : roots) {
      job.say("Getting " + name(root) + " " + root.getVersion());
    }
    return maven.system().resolveDependencies(maven.session(), request(roots));
  }

  private DependencyRequest request(List<Artifact> roots) {
    CollectRequest request = new CollectRequest().setRepositories(maven.remotes());
    for (Artifact root : roots) {
      request.addDependency(new Dependency(root, "compile", false, OURS));
    }
    DependencyFilter atRunTime =
        (node, parents) ->
            node.getDependency() == null
                || List.of("compile", "runtime").contains(node.getDependency().getScope());
    return new DependencyRequest(request, atRunTime);
  }

  private void store(Path file, LockEntry jar) throws IOException {
    try (Scratch scratch = job.scratch()) {
      Path copy = Files.copy(file, scratch.resolve("jar"));
      String sum = Sha256.of(copy);
      if (!sum.equals(jar.get(LockEntry.SHA256))) {
        throw Refusal.wrongChecksum(
            jar.title(), Lock.FILE, jar.get(LockEntry.SHA256), sum, Job.ACCEPT);
      }
      Store.publish(copy, job.installed().place(jar));
    }
  }

  private static void requirePlugin(String name, Path file) throws IOException {
    try (JarFile jar = new JarFile(file.toFile())) {
      if (jar.getEntry("META-INF/extensions.idx") == null) {
        throw Refusal.of(
            name + " is not a plugin: it has no META-INF/extensions.idx", "check the coordinates");
      }
    }
  }

  static Artifact artifact(Library library) {
    String[] parts = library.coordinates().split(":", -1);
    return new DefaultArtifact(
        parts[0], parts[1], parts.length > 3 ? parts[3] : "", "jar", parts[2]);
  }

  private static Artifact artifact(LockEntry entry) {
    String[] parts = entry.name().split(":", -1);
    if (!(entry.name() + ":" + entry.get(LockEntry.VERSION))
        .matches("(\\w[\\w.+-]*:){2,3}\\w[\\w.+-]*")) {
      throw Refusal.of(
          "\"" + entry.title() + "\" does not name an artifact",
          "write GROUP:ARTIFACT:VERSION, with one exact version");
    }
    return new DefaultArtifact(
        parts[0], parts[1], parts.length > 2 ? parts[2] : "", "jar", entry.get(LockEntry.VERSION));
  }

  private static DiagnosticException unresolved(String what, RepositoryException e) {
    return Refusal.of(
        "cannot get the " + what + ": " + e.getMessage(),
        "check the coordinates, and the repositories in Maven's settings.xml");
  }
}
