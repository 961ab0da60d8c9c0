package dev.frontis.cli.options;

import dev.frontis.cli.terminal.Terminal;
import dev.frontis.engine.BuildOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of every command that reads a site. {@code QuickBuild} fills them too. */
public final class SiteOptions {
  private static final List<String> ENVIRONMENT_VARIABLES =
      List.of("FRONTIS_ENV", "BRIDGETOWN_ENV", "JEKYLL_ENV");

  @Parameters(
      arity = "0..1",
      paramLabel = "SITE",
      description = "The site's folder (default: the current one).")
  public @Nullable Path site;

  @Option(
      names = {"-s", "--source"},
      paramLabel = "DIR",
      description = "Read pages, layouts and data from here.")
  public @Nullable Path source;

  @Option(
      names = {"-d", "--destination"},
      paramLabel = "DIR",
      description = "Where the built site goes (default: output, or _site for Jekyll).")
  public @Nullable Path destination;

  @Option(
      names = "--config",
      paramLabel = "A,B",
      description = "Read these config files instead of the site's own; later ones win.")
  public @Nullable String config;

  @Option(
      names = "--extra-config",
      paramLabel = "FILE",
      description = "Merge this file's keys over the site's config.")
  public @Nullable Path extraConfig;

  @Option(
      names = {"-b", "--base-path", "--baseurl"},
      paramLabel = "PATH",
      description = "The path under which the site is published, such as /docs.")
  public @Nullable String basePath;

  @Option(
      names = {"-e", "--env"},
      paramLabel = "NAME",
      description =
          "The environment (default: FRONTIS_ENV, BRIDGETOWN_ENV, JEKYLL_ENV, or development).")
  public @Nullable String environment;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of source files that are not Unicode, such as windows-1252.")
  public @Nullable String encoding;

  @Option(
      names = "--plugins",
      paramLabel = "DIR",
      description = "Load plugins from here instead of the site's plugins folder.")
  public @Nullable Path plugins;

  @Option(
      names = {"-D", "--drafts", "--draft"},
      description = "Include drafts.")
  public boolean drafts;

  @Option(names = "--future", description = "Include posts dated in the future.")
  public boolean future;

  @Option(names = "--safe", description = "Run none of the site's plugins, Ruby or programs.")
  public boolean safe;

  @Option(names = "--strict", description = "Make undefined variables and all warnings errors.")
  public boolean strict;

  @Option(names = "--no-cache", description = "Neither use nor keep converted pages.")
  public boolean noCache;

  /** What was not given is left to the site's config. */
  public BuildOptions.Builder toBuilder(Terminal terminal) {
    return toBuilder(terminal, null);
  }

  /** As {@link #toBuilder(Terminal)}, with the environment to use if none is named. */
  public BuildOptions.Builder toBuilder(Terminal terminal, @Nullable String usualEnvironment) {
    BuildOptions.Builder builder = BuildOptions.builder(site == null ? Path.of("") : site);
    builder.source(source).destination(destination).plugins(plugins);
    builder.classLoader(KnownIndexes.ofThisProgram());
    builder.safe(safe).strict(strict).cache(!noCache).configFiles(configFiles());
    if (extraConfig != null) {
      ExtraConfig.apply(extraConfig, builder);
    }
    String name = environment(terminal);
    name = name == null ? usualEnvironment : name;
    if (name != null) {
      builder.environment(name);
    }
    if (basePath != null) {
      builder.basePath(basePath);
    }
    if (encoding != null) {
      builder.encoding(encoding);
    }
    if (drafts) {
      builder.drafts(true);
    }
    if (future) {
      builder.future(true);
    }
    return builder;
  }

  private List<Path> configFiles() {
    List<Path> files = new ArrayList<>();
    for (String name : (config == null ? "" : config).split(",", -1)) {
      if (!name.isBlank()) {
        files.add(Path.of(name.strip()));
      }
    }
    return files;
  }

  private @Nullable String environment(Terminal terminal) {
    String name = environment;
    for (String variable : ENVIRONMENT_VARIABLES) {
      name = name == null ? terminal.variable(variable) : name;
    }
    return name;
  }
}
