package dev.frontis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A site generator, and how it is run from inside a site. */
enum Tool {
  FRONTIS,
  HUGO,
  ELEVENTY,
  JEKYLL;

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isInstalled() {
    return this == FRONTIS || Programs.isOnPath(label());
  }

  List<String> command(String... args) {
    List<String> command = new ArrayList<>(List.of(args));
    command.add(0, this == FRONTIS ? Options.launcher() : label());
    return command;
  }

  List<String> versionCommand() {
    return command(this == HUGO ? "version" : "--version");
  }

  /** Clears away all that an earlier build left, and returns the command for the next. */
  ProcessBuilder coldBuild(Path site, Path output) throws IOException {
    Folders.delete(output);
    Folders.delete(site.resolve(".frontis"));
    String to = output.toString();
    return Programs.in(
        site,
        switch (this) {
          case FRONTIS -> command("build", "-q", "--no-cache", "-d", to);
          case HUGO -> command("--quiet", "--ignoreCache", "-d", to);
          case ELEVENTY -> command("--quiet", "--output", to);
          case JEKYLL ->
              command("build", "-q", "--disable-disk-cache", "--config", offline(site), "-d", to);
        });
  }

  /** Returns the config files that keep Jekyll off the network, which is not what is measured. */
  private static String offline(Path site) throws IOException {
    String config = Files.readString(site.resolve("_config.yml"));
    for (String plugin : List.of("jekyll-github-metadata", "jekyll-remote-theme", "github-pages")) {
      if (config.lines().anyMatch(line -> line.matches("[^#]*" + plugin + ".*"))) {
        throw new IOException("take " + plugin + " out of _config.yml: it uses the network");
      }
    }
    return "_config.yml," + Options.root().resolve("testing/benchmarks/sites/jekyll/offline.yml");
  }

  /** Returns where in a site the source of {@code page} belongs. */
  String sourceOf(Page page) {
    String file = page.slug() + ".md";
    String own = page.kind() == Kind.BLOG ? "_posts/" + page.date() + "-" + file : "posts/" + file;
    return switch (this) {
      case FRONTIS -> "src/" + own;
      case HUGO -> "content/posts/" + file;
      case ELEVENTY -> "posts/" + file;
      case JEKYLL -> own;
    };
  }
}
