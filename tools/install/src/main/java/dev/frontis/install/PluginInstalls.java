package dev.frontis.install;

import dev.frontis.engine.internal.lock.Installed;
import dev.frontis.engine.internal.lock.Lock;
import dev.frontis.engine.internal.lock.LockEntry;
import dev.frontis.engine.internal.lock.OptionalPlugin;
import dev.frontis.engine.internal.lock.PluginPath;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds, removes and restores the plugins of a lock. Maven is started only if a JAR is lacking. */
final class PluginInstalls implements AutoCloseable {
  private final Job job;
  private final Installed installed;
  private final @Nullable Path settings;
  private @Nullable MavenRepositories maven;
  private @Nullable UserMaven started;

  /** Without {@code maven}, the user's Maven settings or those in {@code settings} are used. */
  PluginInstalls(Job job, @Nullable MavenRepositories maven, @Nullable Path settings) {
    this.job = job;
    this.installed = job.installed();
    this.maven = maven;
    this.settings = settings;
  }

  void add(String name) throws IOException {
    String[] parts = name.split(":", -1);
    OptionalPlugin optional = OptionalPlugin.named(name);
    if (optional != null) {
      restore(optional);
      LockWriter.change(
          installed, lock -> lock.with(new LockEntry(LockEntry.Kind.PLUGIN, name, Map.of())));
    } else if (parts.length == 3) {
      LockEntry plugin =
          new LockEntry(
              LockEntry.Kind.PLUGIN,
              parts[0] + ":" + parts[1],
              Map.of(LockEntry.VERSION, parts[2]));
      resolveAfter(lock -> lock.with(plugin));
    } else {
      String ours =
          Stream.of(OptionalPlugin.values())
              .map(OptionalPlugin::id)
              .collect(Collectors.joining(", "));
      throw Refusal.of(
          "there is no plugin \"" + name + "\"", "name " + ours + ", or GROUP:ARTIFACT:VERSION");
    }
    job.say("Added " + name + " to " + installed.shown());
  }

  void remove(String given) throws IOException {
    String name = given.replaceFirst("^([^:]+:[^:]+):.*", "$1");
    LockEntry plugin = installed.lock().find(LockEntry.Kind.PLUGIN, name);
    if (plugin == null) {
      List<String> added =
          installed.lock().all(LockEntry.Kind.PLUGIN).stream().map(LockEntry::name).toList();
      throw Refusal.of(
          "this site has not added \"" + name + "\"",
          added.isEmpty()
              ? "to remove a JAR in plugins/, delete it"
              : "it has " + String.join(", ", added));
    }
    if (plugin.isThirdParty()) {
      resolveAfter(lock -> lock.without(LockEntry.Kind.PLUGIN, name));
    } else {
      LockWriter.change(installed, lock -> lock.without(LockEntry.Kind.PLUGIN, name));
    }
    job.say("Removed " + name + " from " + installed.shown());
  }

  /**
   * Gets what the lock names. If a merge or an edit has parted JARs from plugins, it mends that.
   */
  void restore() throws IOException {
    boolean stale = false;
    for (LockEntry plugin : installed.lock().all(LockEntry.Kind.PLUGIN)) {
      if (plugin.isThirdParty()) {
        LockEntry jar = job.locked(LockEntry.Kind.JAR, plugin.name());
        stale |= jar == null || !jar.get(LockEntry.VERSION).equals(plugin.get(LockEntry.VERSION));
      } else {
        restore(new PluginPath(installed).optional(plugin));
      }
    }
    if (stale) {
      resolveAfter(lock -> lock);
      return;
    }
    restoreAll(LockEntry.Kind.JAR);
  }

  /** Gets the JARs of a kind that the lock names and this machine lacks. */
  void restoreAll(LockEntry.Kind kind) throws IOException {
    for (LockEntry jar : installed.lock().all(kind)) {
      if (!job.has(jar)) {
        jars().restore(jar);
      }
    }
  }

  /** Makes the lock's libraries those of the //DEPS lines, and gets them. */
  void install(NamedLibraries named) throws IOException {
    List<LockEntry> locked = installed.lock().all(LockEntry.Kind.LIBRARY);
    if (!job.update() && named.areLockedIn(locked)) {
      restoreAll(LockEntry.Kind.LIBRARY);
      return;
    }
    List<LockEntry> jars = named.all().isEmpty() ? List.of() : jars().resolveLibraries(named.all());
    named.requireIn(jars);
    requireUnchanged(jars);
    if (!(jars.isEmpty() && locked.isEmpty())
        && LockWriter.change(installed, lock -> lock.replacing(LockEntry.Kind.LIBRARY, jars))) {
      job.say("Wrote " + installed.shown());
    }
  }

  private void restore(OptionalPlugin plugin) throws IOException {
    PluginPath path = new PluginPath(installed);
    Path cached = path.cached(plugin);
    if (!path.comesWithFrontis(plugin) && !Store.isWhole(cached)) {
      jars().restore(plugin, cached);
    }
  }

  private void resolveAfter(UnaryOperator<Lock> change) throws IOException {
    List<LockEntry> plugins =
        change.apply(installed.lock()).entries().stream().filter(LockEntry::isThirdParty).toList();
    List<LockEntry> jars = plugins.isEmpty() ? List.of() : jars().resolve(plugins);
    requireUnchanged(jars);
    LockWriter.change(installed, lock -> change.apply(lock).replacing(LockEntry.Kind.JAR, jars));
  }

  private void requireUnchanged(List<LockEntry> jars) {
    for (LockEntry jar : jars) {
      LockEntry before = job.locked(jar.kind(), jar.name());
      String sum = jar.get(LockEntry.SHA256);
      if (before != null
          && before.title().equals(jar.title())
          && !before.get(LockEntry.SHA256).equals(sum)) {
        throw Refusal.wrongChecksum(
            jar.title(), Lock.FILE, before.get(LockEntry.SHA256), sum, Job.ACCEPT);
      }
    }
  }

  private PluginJars jars() {
    if (maven == null) {
      started = new UserMaven(settings);
      maven = started.repositories();
    }
    return new PluginJars(job, maven);
  }

  @Override
  public void close() {
    if (started != null) {
      started.close();
    }
  }
}
