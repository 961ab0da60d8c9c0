package dev.frontis.engine.internal.lock;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.plugin.Library;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.model.Options;
import dev.frontis.gemfile.internal.GemSource;
import dev.frontis.gemfile.internal.Gemfile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A site's lock, and the places in the user's cache of what it names. Each place is named by a
 * checksum, and appears whole or not at all, so that sites and processes can share it.
 *
 * @param file the lock's path, whether or not it exists
 */
public record Installed(Path file, Lock lock, Options options) {
  public static final String CURE = "run \"frontis install\"";
  private static final String ABSENT = " is not installed on this machine";

  /** Throws {@link DiagnosticException} if the site has a lock that cannot be read. */
  public static Installed in(Path site, Options options) {
    Path file = site.resolve(Lock.FILE);
    return new Installed(file, Lock.read(file), options);
  }

  /**
   * Returns the folder that holds all that is installed. With no user's cache, it is the site's.
   */
  public Path store() {
    return options
        .userCache()
        .orElse(file.resolveSibling(".frontis"))
        .resolve("installed")
        .toAbsolutePath();
  }

  /** Returns where a JAR, or the folder of an unpacked gem or archive, is or would be. */
  public Path place(LockEntry entry) {
    String name = entry.name().replaceAll("[^\\w-]", "-");
    String suffix = entry.isJar() ? ".jar" : "";
    return store().resolve(name + "-" + entry.get(entry.checksumKey()).substring(0, 32) + suffix);
  }

  /** Returns the {@link #place}, or throws {@link DiagnosticException} if nothing is there. */
  public Path require(LockEntry entry) {
    if (!Files.exists(place(entry))) {
      throw missing(entry);
    }
    // A lock may be older than the Gemfile, and hold a stranger's gem of a private gem's name.
    if (entry.kind() == LockEntry.Kind.GEM
        && entry.source().equals(GemSource.PUBLIC)
        && gemfile().rulesOutPublic(entry.name())) {
      throw wrong(entry.title() + " is the public gem, but the Gemfile gives it another source");
    }
    return place(entry);
  }

  /** Returns the JARs for //DEPS lines, or throws at a line that is not installed. */
  public List<Path> libraries(List<Library> named) {
    List<Path> jars = new ArrayList<>();
    List<Library> unlocked = new ArrayList<>(named);
    for (LockEntry jar : lock.all(LockEntry.Kind.LIBRARY)) {
      Library cause = named.get(0);
      for (Library library : named) {
        if (library.coordinates().equals(jar.get(LockEntry.FOR)) && unlocked.remove(library)) {
          cause = library;
        }
      }
      if (!Files.exists(place(jar))) {
        throw new DiagnosticException(cause.error(jar.title() + ABSENT).withHint(CURE));
      }
      jars.add(place(jar));
    }
    if (!unlocked.isEmpty()) {
      Library first = unlocked.get(0);
      throw new DiagnosticException(first.error(first + " is not in " + Lock.FILE).withHint(CURE));
    }
    return jars;
  }

  /** Reads the site's Gemfile and its lock, or throws {@link DiagnosticException}. */
  public Gemfile gemfile() {
    try {
      return Gemfile.in(file.resolveSibling(""));
    } catch (IOException e) {
      throw new DiagnosticException(
          Diagnostic.error("cannot read the Gemfile: " + e).withHint("check its permissions"), e);
    }
  }

  DiagnosticException missing(LockEntry entry) {
    return wrong(entry.title() + ABSENT);
  }

  private DiagnosticException wrong(String message) {
    return new DiagnosticException(Diagnostic.error(message).in(shown()).withHint(CURE));
  }

  /** Returns the name that messages give the lock. */
  public String shown() {
    return Names.of(file.normalize());
  }

  /** Returns the folder of each gem by name, or throws if one is not installed. */
  public Map<String, Path> gems() {
    Map<String, Path> gems = new TreeMap<>();
    for (LockEntry gem : lock.all(LockEntry.Kind.GEM)) {
      gems.put(gem.name(), require(gem));
    }
    return Collections.unmodifiableMap(gems);
  }
}
