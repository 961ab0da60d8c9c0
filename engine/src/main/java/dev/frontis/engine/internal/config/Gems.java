package dev.frontis.engine.internal.config;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Picks the names of gems out of Ruby files, which are never run. */
public final class Gems {
  private Gems() {}

  /** Returns the gems that a Gemfile has Jekyll or Bridgetown load. */
  public static List<String> pluginsOf(String gemfile) {
    List<String> gems = new ArrayList<>();
    // For each open block, whether it is the group of plugins.
    Deque<Boolean> blocks = new ArrayDeque<>();
    for (String line : lines(gemfile)) {
      boolean plugins = line.contains("jekyll_plugins") || line.contains("bridgetown_plugins");
      if (line.equals("end")) {
        blocks.poll();
      } else if (line.endsWith(" do")
          || line.contains(" do |")
          || line.startsWith("if ")
          || line.startsWith("unless ")) {
        blocks.push(plugins);
      } else if ((line.startsWith("gem ") || line.startsWith("gem("))
          && (plugins || blocks.contains(true))) {
        addQuoted(line, gems);
      }
    }
    return gems;
  }

  /** Returns the version of a gem that a Gemfile.lock names, or "". */
  static String lockedVersion(String lock, String gem) {
    for (String line : lock.split("\r?\n", -1)) {
      if (line.startsWith("    " + gem + " (") && line.endsWith(")")) {
        return line.substring(line.indexOf('(') + 1, line.length() - 1);
      }
    }
    return "";
  }

  /** Returns the Jekyll plugins that a gemspec needs at run time. */
  static List<String> neededBy(String gemspec) {
    List<String> gems = new ArrayList<>();
    for (String line : lines(gemspec)) {
      if (line.contains(".add_runtime_dependency") || line.contains(".add_dependency")) {
        addQuoted(line.replace("%q<", "\"").replace('>', '"'), gems);
      }
    }
    return plugins(gems);
  }

  /** Returns those of a theme's dependencies that are Jekyll plugins. */
  static List<String> plugins(List<String> dependencies) {
    List<String> gems = new ArrayList<>(dependencies);
    gems.removeIf(gem -> !gem.startsWith("jekyll-") && !gem.equals("jemoji"));
    return gems;
  }

  /** Returns the gems that Bridgetown's {@code config/initializers.rb} starts. */
  public static List<String> initializedBy(String initializers) {
    List<String> gems = new ArrayList<>();
    for (String line : lines(initializers)) {
      if (line.startsWith("init ")) {
        addQuoted(line, gems);
      }
    }
    return gems;
  }

  private static List<String> lines(String ruby) {
    List<String> lines = new ArrayList<>();
    for (String line : ruby.split("\n", -1)) {
      int comment = line.indexOf('#');
      lines.add((comment < 0 ? line : line.substring(0, comment)).strip());
    }
    return lines;
  }

  private static void addQuoted(String line, List<String> gems) {
    String[] parts = line.replace('\'', '"').split("\"", -1);
    if (parts.length > 2) {
      gems.add(parts[1]);
    }
  }
}
