package dev.frontis.gemfile.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which gems a Gemfile and its lock ask for, and where each comes from. */
public final class Gemfile {
  private final GemfileParser parsed;
  private final GemfileLock lock;

  /** The Gemfile further up in the checkout, which Bundler uses for a folder that has none. */
  private final @Nullable Gemfile outer;

  private Gemfile(String ruby, String lock, @Nullable Gemfile outer) {
    this.parsed = new GemfileParser(ruby);
    this.lock = new GemfileLock(lock);
    this.outer = outer;
  }

  /**
   * Reads the files in a folder, under either of Bundler's names. One that is missing is empty. A
   * Gemfile further up may be another program's, so it gives only the sources of the gems it names.
   */
  public static Gemfile in(Path folder) throws IOException {
    String ruby = text(folder.resolve("Gemfile")) + "\n" + text(folder.resolve("gems.rb"));
    Path above = ruby.isBlank() ? parentInCheckout(folder.toAbsolutePath().normalize()) : null;
    return new Gemfile(
        ruby,
        text(folder.resolve("Gemfile.lock")) + "\n" + text(folder.resolve("gems.locked")),
        above == null ? null : in(above));
  }

  private static @Nullable Path parentInCheckout(Path folder) {
    for (Path top = folder; top != null; top = top.getParent()) {
      if (Files.exists(top.resolve(".git"))) {
        return top.equals(folder) ? null : folder.getParent();
      }
    }
    return null;
  }

  /** Returns the Gemfile further up that names a gem, or else this one. */
  private Gemfile naming(String name) {
    Gemfile above = outer == null ? this : outer.naming(name);
    return above.find(name) == null ? this : above;
  }

  /** Reads the text of a Gemfile, or of a gemspec for the gems that it needs at run time. */
  public static Gemfile parse(String ruby, String lock) {
    return new Gemfile(ruby, lock, null);
  }

  /** Returns a file's text, or "" if there is no such file. */
  public static String text(Path file) throws IOException {
    return Files.isRegularFile(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
  }

  /** Returns the gems that Bridgetown's {@code config/initializers.rb} starts. */
  public static List<String> startedBy(String initializers) {
    List<String> gems = new ArrayList<>();
    List<Token> tokens = Tokenizer.split(initializers);
    for (int i = 1; i < tokens.size(); i++) {
      if (tokens.get(i - 1).is("init") && tokens.get(i).kind() == Token.Kind.STRING) {
        gems.add(tokens.get(i).text());
      }
    }
    return gems;
  }

  /** Returns the gems that Jekyll or Bridgetown loads for their group. */
  public List<String> plugins() {
    List<String> names = new ArrayList<>();
    for (GemRequest gem : parsed.gems) {
      if (gem.groups().contains("jekyll_plugins") || gem.groups().contains("bridgetown_plugins")) {
        names.add(gem.name());
      }
    }
    return names;
  }

  /** Returns the gems in their order. One that is named in two branches is here twice. */
  public List<GemRequest> gems() {
    return List.copyOf(parsed.gems);
  }

  /** Returns the first statement that names a gem, or null. */
  public @Nullable GemRequest find(String name) {
    for (GemRequest gem : parsed.gems) {
      if (gem.name().equals(name)) {
        return gem;
      }
    }
    return null;
  }

  public GemfileLock lock() {
    return lock;
  }

  /** Returns the USER:PASSWORD or token that either file writes into a server's address, or "". */
  public String login(GemSource host) {
    String above = outer == null ? "" : outer.login(host);
    return parsed.logins.getOrDefault(
        host.address(), lock.logins.getOrDefault(host.address(), above));
  }

  /** Returns whether a gem is known, or marked by its own statement, not to be the public one. */
  public boolean rulesOutPublic(String name) {
    List<GemSource> sources = sourcesOf(name);
    GemRequest gem = naming(name).find(name);
    return sources.contains(GemSource.UNKNOWN)
        ? gem != null && gem.source() != null
        : !sources.contains(GemSource.PUBLIC);
  }

  /** Returns the sources for a gem that the Gemfile or the site's config names. */
  public List<GemSource> sourcesOf(String name) {
    List<GemSource> hosts = new ArrayList<>();
    // A gem that only the config names is one that some gem of the Gemfile needs.
    for (GemRequest gem : parsed.gems) {
      GemSource source = gem.source();
      if (source != null) {
        hosts.addAll(
            source.equals(GemSource.UNKNOWN) ? sourcesOf(gem.name(), List.of()) : List.of(source));
      }
    }
    return sourcesOf(name, hosts);
  }

  /**
   * Returns the sources from which a gem may come, with the public one last. Only servers come
   * several at a time. The Gemfile decides, and its lock settles what the Gemfile leaves open.
   *
   * @param parents the sources of the gems that need it
   */
  public List<GemSource> sourcesOf(String name, List<GemSource> parents) {
    return naming(name).ownSourcesOf(name, parents);
  }

  private List<GemSource> ownSourcesOf(String name, List<GemSource> parents) {
    Set<GemSource> own = new LinkedHashSet<>();
    boolean plain = false;
    for (GemRequest gem : parsed.gems) {
      if (gem.name().equals(name)) {
        plain |= gem.source() == null;
        own.addAll(gem.source() == null ? globals() : List.of(gem.source()));
      }
    }
    if (own.isEmpty()) {
      plain = true;
      for (GemSource parent : parents) {
        if (parent.isPrivateHost() || parent.equals(GemSource.UNKNOWN)) {
          own.add(parent);
        }
      }
      own.addAll(globals());
      if (parsed.hidesSources) {
        own.add(GemSource.UNKNOWN);
      }
    } else if (own.size() > 1 && !(plain && globals().containsAll(own))) {
      own.add(GemSource.UNKNOWN); // A condition chooses among them.
    }
    return settled(own, plain, lock.gem(name).sources(), find(name) == null);
  }

  private static List<GemSource> settled(
      Set<GemSource> own, boolean plain, List<GemSource> locked, boolean indirect) {
    boolean open = own.contains(GemSource.UNKNOWN);
    // A lock that is out of date must not lead from a private source to the public one.
    boolean publicIsOwn = open || own.contains(GemSource.PUBLIC);
    boolean follows =
        open
            || (locked.size() == 1 && own.containsAll(locked))
            || (plain && publicIsOwn && !locked.contains(GemSource.PUBLIC))
            || (indirect && locked.size() == 1 && locked.get(0).kind() != GemSource.Kind.HOST);
    List<GemSource> sources = new ArrayList<>(follows && !locked.isEmpty() ? locked : own);
    if (!plain && sources.size() > 1) {
      sources.remove(GemSource.PUBLIC); // An old lock lists it beside the gem's own server.
    }
    if (sources.contains(GemSource.UNKNOWN)) {
      return List.of(GemSource.UNKNOWN);
    } else if (sources.contains(GemSource.ELSEWHERE)) {
      return List.of(GemSource.ELSEWHERE);
    } else if (sources.remove(GemSource.PUBLIC)) {
      sources.add(GemSource.PUBLIC);
    }
    return sources;
  }

  /** A Gemfile that names no source has those of its lock, or else the public one. */
  private List<GemSource> globals() {
    if (!parsed.globals.isEmpty()) {
      return parsed.globals;
    } else if (parsed.hidesSources) {
      return List.of(GemSource.UNKNOWN);
    }
    return lock.hosts.isEmpty() ? List.of(GemSource.PUBLIC) : lock.hosts;
  }
}
