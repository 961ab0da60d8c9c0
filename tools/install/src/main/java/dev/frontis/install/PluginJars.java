package dev.frontis.install;

import dev.frontis.api.DiagnosticException;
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
import org.eclipse.aether.graph.Exclusion;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.resolution.DependencyRequest;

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
      Path file = artifact.getFile().toPath();
      String classifier = artifact.getClassifier().isEmpty() ? "" : ":" + artifact.getClassifier();
      String name = artifact.getGroupId() + ":" + artifact.getArtifactId() + classifier;
      if (plugins.stream().anyMatch(plugin -> plugin.name().equals(name))) {
        requirePlugin(name, file);
      }
      LockEntry jar =
          new LockEntry(
              LockEntry.Kind.JAR,
              name,
              Map.of(
                  LockEntry.VERSION, artifact.getBaseVersion(), LockEntry.SHA256, Sha256.of(file)));
      store(file, jar);
      jars.add(jar);
    }
    return jars;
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
      throw unresolved(e);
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
    CollectRequest request = new CollectRequest().setRepositories(maven.remotes());
    for (Artifact root : roots) {
      job.say(
          "Getting " + root.getGroupId() + ":" + root.getArtifactId() + " " + root.getVersion());
      request.addDependency(new Dependency(root, "compile", false, OURS));
    }
    DependencyFilter atRunTime =
        (node, parents) ->
            node.getDependency() == null
                || List.of("compile", "runtime").contains(node.getDependency().getScope());
    try {
      return maven
          .system()
          .resolveDependencies(maven.session(), new DependencyRequest(request, atRunTime))
          .getArtifactResults()
          .stream()
          .map(ArtifactResult::getArtifact)
          .filter(artifact -> artifact.getExtension().equals("jar"))
          .toList();
    } catch (RepositoryException e) {
      throw unresolved(e);
    }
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

  private static DiagnosticException unresolved(RepositoryException e) {
    return Refusal.of(
        "cannot get the plugin: " + e.getMessage(),
        "check the coordinates, and the repositories in Maven's settings.xml");
  }
}
