package dev.frontis.api.plugin;

import dev.frontis.api.Diagnostic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pf4j.PluginDependency;

/**
 * Checks what manifests ask of Frontis and of each other. pf4j's resolver stops at the first
 * problem, and does not say which JAR has it.
 */
final class Requirements {
  private final Catalog catalog;
  private final Map<String, PluginJar> byId = new LinkedHashMap<>();
  private final Set<String> dependedOn = new HashSet<>();
  private final Map<String, Boolean> verdicts = new HashMap<>();
  private final List<String> visiting = new ArrayList<>();
  private final List<PluginJar> loadable = new ArrayList<>();

  private Requirements(Catalog catalog) {
    this.catalog = catalog;
  }

  /** Returns the JARs that can be loaded, each after those that it needs; reports the others. */
  static List<PluginJar> loadable(List<PluginJar> jars, Catalog catalog) {
    Requirements requirements = new Requirements(catalog);
    requirements.index(jars);
    for (PluginJar jar : requirements.byId.values()) {
      requirements.visit(jar);
    }
    return requirements.loadable;
  }

  private void index(List<PluginJar> jars) {
    Map<String, Origin> taken = new HashMap<>();
    for (Catalog.Entry entry : catalog.entries()) {
      taken.putIfAbsent(entry.origin().pluginId(), entry.origin());
    }
    for (PluginJar jar : jars) {
      for (PluginDependency dependency : jar.descriptor().getDependencies()) {
        dependedOn.add(dependency.getPluginId());
      }
      Origin first = taken.putIfAbsent(jar.id(), jar.origin());
      if (first == null) {
        byId.put(jar.id(), jar);
      } else {
        refuse(
            jar.error(
                "there is already a plugin with the id \"" + jar.id() + "\" (" + first + ")",
                "keep one version of a plugin; give different plugins different Plugin-Ids"));
      }
    }
  }

  private boolean visit(PluginJar jar) {
    Boolean known = verdicts.get(jar.id());
    if (known != null) {
      return known;
    }
    int start = visiting.indexOf(jar.id());
    if (start >= 0) {
      String cycle = String.join(" -> ", visiting.subList(start, visiting.size()));
      return refuse(
          jar.error(
              "plugins depend on each other: " + cycle + " -> " + jar.id(),
              "take one of them out of Plugin-Dependencies"));
    }
    visiting.add(jar.id());
    boolean good = hasExtensions(jar);
    good &= suitsFrontis(jar);
    for (PluginDependency dependency : jar.descriptor().getDependencies()) {
      good &= isMet(jar, dependency);
    }
    visiting.remove(jar.id());
    verdicts.put(jar.id(), good);
    if (good) {
      loadable.add(jar);
    }
    return good;
  }

  /** A plugin may have no extensions if it is there to serve another. */
  private boolean hasExtensions(PluginJar jar) {
    return !jar.classNames().isEmpty()
        || dependedOn.contains(jar.id())
        || refuse(
            jar.error(
                "the JAR has no extension index: " + ExtensionIndex.PATH + " is missing or empty",
                "mark each extension with @Extension, and name pf4j under the compiler's"
                    + " annotationProcessorPaths (from JDK 23 it does not run otherwise); or list"
                    + " the classes in that file, one a line"));
  }

  private boolean suitsFrontis(PluginJar jar) {
    String range = jar.descriptor().getRequires().trim();
    try {
      return Versions.frontisMeets(range)
          || refuse(
              jar.error(
                  "Plugin-Requires asks for Frontis " + range + ", and this is " + Versions.FRONTIS,
                  "use a version of Frontis in that range, or a version of the plugin made for this"
                      + " one"));
    } catch (RuntimeException e) {
      return refuse(
          jar.error(
              "Plugin-Requires is not a range of versions: " + range,
              "write it as >=0.1.0, or as >=0.1.0 & <2.0.0"));
    }
  }

  private boolean isMet(PluginJar jar, PluginDependency dependency) {
    String id = dependency.getPluginId();
    PluginJar other = byId.get(id);
    if (other == null) {
      return dependency.isOptional()
          || refuse(
              jar.error(
                  "it depends on the plugin \"" + id + "\", which is missing",
                  "copy the JAR of that plugin into the same folder"));
    }
    String range = dependency.getPluginVersionSupport();
    String version = other.origin().version();
    String mismatch =
        "it depends on the plugin \""
            + id
            + "\" "
            + range
            + ", and "
            + other.origin()
            + " is "
            + version;
    try {
      if (!Versions.meets(version, range)) {
        return refuse(jar.error(mismatch, "replace that JAR with a version in the range"));
      }
    } catch (RuntimeException e) {
      return refuse(
          jar.error(
              mismatch + ": the two cannot be compared",
              "write Plugin-Version as 1.2.3, and Plugin-Dependencies as " + id + "@>=1.2.0"));
    }
    return visit(other);
  }

  private boolean refuse(Diagnostic problem) {
    catalog.report(problem);
    return false;
  }
}
