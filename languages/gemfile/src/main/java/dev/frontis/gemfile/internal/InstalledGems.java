package dev.frontis.gemfile.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds the gems that Bundler or RubyGems has unpacked on this machine. */
public final class InstalledGems {
  private InstalledGems() {}

  /**
   * Returns the folders of a gem, the best first: those of the version in Gemfile.lock, and then
   * place by place from the newest down. A gem that the Gemfile takes from a folder or a repository
   * has none, since an installed gem of its name is another's.
   */
  public static List<Path> find(String name, Path site, Gemfile gemfile) {
    GemSource.Kind kind = gemfile.sourcesOf(name).get(0).kind();
    if (kind == GemSource.Kind.GITHUB || kind == GemSource.Kind.ELSEWHERE) {
      return List.of();
    }
    String locked = name + "-" + gemfile.lock().gem(name).version();
    List<Path> first = new ArrayList<>();
    List<Path> others = new ArrayList<>();
    for (Path home : homes(site)) {
      List<Path> gems = children(home.resolve("gems"));
      gems.removeIf(gem -> version(gem, name).length == 0);
      gems.sort((a, b) -> Arrays.compare(version(b, name), version(a, name)));
      for (Path gem : gems) {
        (gem.getFileName().toString().equals(locked) ? first : others).add(gem);
      }
    }
    first.addAll(others);
    return first;
  }

  /** Returns the numbers of "name-1.2.3", or none if the folder is not a gem of that name. */
  private static int[] version(Path gem, String name) {
    String file = gem.getFileName().toString();
    if (!file.startsWith(name + "-") || !file.substring(name.length() + 1).matches("\\d[\\w.]*")) {
      return new int[0];
    }
    return Arrays.stream(file.substring(name.length() + 1).split("\\.", -1))
        .mapToInt(part -> part.matches("\\d{1,9}") ? Integer.parseInt(part) : -1)
        .toArray();
  }

  private static List<Path> homes(Path site) {
    List<Path> homes = new ArrayList<>(children(site.resolve("vendor/bundle/ruby")));
    homes.add(site.resolve("vendor"));
    for (String variable : List.of("GEM_HOME", "GEM_PATH")) {
      for (String path : System.getenv().getOrDefault(variable, "").split(File.pathSeparator, -1)) {
        if (!path.isEmpty()) {
          homes.add(Path.of(path));
        }
      }
    }
    String user = System.getProperty("user.home");
    for (String parent :
        List.of(
            user + "/.gem/ruby",
            user + "/.local/share/gem/ruby",
            "/var/lib/gems",
            "/usr/local/lib/ruby/gems",
            "/usr/lib/ruby/gems",
            "/opt/homebrew/lib/ruby/gems",
            "/usr/share/rubygems-integration")) {
      homes.addAll(children(Path.of(parent)));
    }
    for (String rubies :
        List.of(".rbenv/versions", ".asdf/installs/ruby", ".local/share/mise/installs/ruby")) {
      for (Path ruby : children(Path.of(user, rubies))) {
        homes.addAll(children(ruby.resolve("lib/ruby/gems")));
      }
    }
    homes.addAll(children(Path.of(user, ".rvm/gems")));
    return homes;
  }

  /** Returns the gems that the gemspec in a gem's folder, or RubyGems' copy of it, needs. */
  public static List<String> neededBy(Path gem) throws IOException {
    List<Path> files = children(gem);
    files.add(gem.resolve("../../specifications/" + gem.getFileName() + ".gemspec"));
    List<String> names = new ArrayList<>();
    for (Path file : files) {
      if (file.toString().endsWith(".gemspec") && Files.isRegularFile(file)) {
        names.clear();
        for (GemRequest need : Gemfile.parse(Gemfile.text(file), "").gems()) {
          names.add(need.name());
        }
      }
    }
    return names;
  }

  private static List<Path> children(Path folder) {
    List<Path> children = new ArrayList<>();
    String[] names = folder.toFile().list();
    for (String name : names == null ? new String[0] : names) {
      children.add(folder.resolve(name));
    }
    children.sort(null);
    return children;
  }
}
