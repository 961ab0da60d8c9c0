package dev.frontis.engine.internal.lock;

import dev.frontis.gemfile.internal.GemSource;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * One line of {@code frontis.lock}.
 *
 * @param facts by key, sorted; keys that this release does not know are kept and have no effect
 */
public record LockEntry(Kind kind, String name, Map<String, String> facts) {
  public static final String VERSION = "version";
  public static final String SHA256 = "sha256";

  /** The checksum of the files in an archive, which stays the same however they are packed. */
  public static final String CONTENT = "content";

  /** The branch, tag or commit that a site's config names. */
  public static final String REF = "ref";

  /** The commit at which the ref stood when it was installed. */
  public static final String COMMIT = "commit";

  /** The gems on which a gem depends, with commas between them. */
  public static final String NEEDS = "needs";

  /** The server of a gem that is not from the public one. */
  public static final String SOURCE = "source";

  /** The coordinates in a //DEPS line, on the library that they led to. */
  public static final String FOR = "for";

  /** What an entry names. The constants are in the order of the file. */
  public enum Kind {
    /** A Ruby gem, which is a theme or a library. */
    GEM,
    /** The archive of a repository, OWNER/NAME. */
    GITHUB,
    /** A JAR that the third parties' plugins need, GROUP:ARTIFACT[:CLASSIFIER]. */
    JAR,
    /** A JAR that the site's Java files need, named as above. */
    LIBRARY,
    /** A plugin that the site asked for: one of ours by its name, or GROUP:ARTIFACT. */
    PLUGIN;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public LockEntry {
    Map<String, String> sorted = new TreeMap<>();
    for (Map.Entry<String, String> fact : facts.entrySet()) {
      if (!fact.getValue().isEmpty()) {
        sorted.put(fact.getKey(), fact.getValue());
      }
    }
    facts = Collections.unmodifiableMap(sorted);
  }

  /** Returns the value of a key, or "". */
  public String get(String key) {
    return facts.getOrDefault(key, "");
  }

  public List<String> needs() {
    return get(NEEDS).isEmpty() ? List.of() : List.of(get(NEEDS).split(",", -1));
  }

  /** Returns where a gem came from. One from GitHub has OWNER/NAME@REF for its version. */
  public GemSource source() {
    if (get(VERSION).contains("@")) {
      return new GemSource(GemSource.Kind.GITHUB, get(VERSION));
    }
    return get(SOURCE).isEmpty() ? GemSource.PUBLIC : GemSource.host(get(SOURCE));
  }

  /** Returns the key of the checksum by which the entry is verified and stored. */
  public String checksumKey() {
    return get(CONTENT).isEmpty() ? SHA256 : CONTENT;
  }

  public boolean isJar() {
    return kind == Kind.JAR || kind == Kind.LIBRARY;
  }

  /** Returns whether this is a plugin that is named by its Maven coordinates. */
  public boolean isThirdParty() {
    return kind == Kind.PLUGIN && name.contains(":");
  }

  /** Returns the keys without which the entry does not say what to install. */
  List<String> requiredKeys() {
    return switch (kind) {
      case GEM, JAR, LIBRARY -> List.of(VERSION, SHA256);
      case GITHUB -> List.of(REF, SHA256);
      case PLUGIN -> isThirdParty() ? List.of(VERSION) : List.of();
    };
  }

  /** Returns the entry as messages name it, such as "minima 2.5.1". */
  public String title() {
    return kind == Kind.GITHUB ? name + "@" + get(REF) : (name + " " + get(VERSION)).strip();
  }
}
