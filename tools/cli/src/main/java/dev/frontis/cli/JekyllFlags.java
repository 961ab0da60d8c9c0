package dev.frontis.cli;

import dev.frontis.api.Diagnostic;
import dev.frontis.cli.terminal.Terminal;
import dev.frontis.engine.BuildOptions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/**
 * The flags that {@code jekyll build} and {@code jekyll serve} share and Frontis has no need of, so
 * that a script written for Jekyll keeps working. Ruby takes - and _ alike in a flag's name. The
 * manual lists them, and the help does not.
 */
final class JekyllFlags {
  @Option(names = "--unpublished", hidden = true)
  boolean unpublished;

  @Option(
      names = {"--limit_posts", "--limit-posts"},
      converter = Count.class,
      hidden = true)
  @Nullable Long limitPosts;

  @Option(names = "--layouts", hidden = true)
  @Nullable String layouts;

  @Option(names = "-p", hidden = true)
  @Nullable String rubyPlugins;

  @Option(names = "--no-watch", hidden = true)
  boolean noWatch;

  @Option(
      names = {"--disable-disk-cache", "--disable_disk_cache"},
      hidden = true)
  boolean noCache;

  @Option(names = "-V", hidden = true)
  boolean verbose;

  @Option(
      names = {"-t", "--trace"},
      hidden = true)
  boolean trace;

  // Frontis stops at front matter that does not parse, with or without this.
  @Option(
      names = {"--strict_front_matter", "--strict-front-matter"},
      hidden = true)
  boolean strictFrontMatter;

  @Option(
      names = {"-I", "--incremental"},
      hidden = true)
  boolean incremental;

  @Option(names = "--lsi", hidden = true)
  boolean lsi;

  /** Honours the flags that were given, and says which of them have no effect. */
  BuildOptions.Builder apply(BuildOptions.Builder builder, Terminal terminal) {
    if (verbose) {
      terminal.setVerbosity(terminal.isQuiet(), !terminal.isQuiet());
    }
    if (trace) {
      terminal.showTraces();
    }
    if (unpublished) {
      builder.set("unpublished", true);
    }
    if (limitPosts != null) {
      builder.set("limit_posts", limitPosts);
    }
    if (noCache) {
      builder.cache(false);
    }
    BuildOptions given = builder.build();
    Path source = given.source();
    Path top = (source != null ? source : given.site()).toAbsolutePath();
    if (layouts != null) {
      builder.set("layouts_dir", within(top, top.resolve(layouts)));
    }
    rubyPlugins(builder, given.plugins(), top);
    if (incremental) {
      noEffect("--incremental", "every build is whole, and writes only what changed", terminal);
    }
    if (lsi) {
      noEffect("--lsi", "related posts are the most recent ones", terminal);
    }
    return builder;
  }

  /** To Jekyll {@code --plugins} names folders of Ruby, and to Frontis one folder of JARs. */
  private void rubyPlugins(BuildOptions.Builder builder, @Nullable Path plugins, Path top) {
    String named = rubyPlugins;
    if (plugins != null) {
      boolean several = !Files.isDirectory(plugins) && plugins.toString().contains(",");
      String[] files = plugins.toFile().list();
      if (several || (files != null && Arrays.stream(files).anyMatch(it -> it.endsWith(".rb")))) {
        named = plugins.toString();
        builder.plugins(several ? null : plugins);
      }
    }
    if (named != null) {
      List<String> folders = new ArrayList<>();
      for (String folder : named.split(",", -1)) {
        folders.add(within(top, Path.of(folder).toAbsolutePath()));
      }
      builder.set("plugins_dir", folders);
    }
  }

  private static String within(Path top, Path folder) {
    return top.normalize()
        .relativize(folder.normalize())
        .toString()
        .replace(File.separatorChar, '/');
  }

  /** This is no problem of the site, so {@code --strict} does not make it an error. */
  static void noEffect(String flag, String reason, Terminal terminal) {
    terminal.report(Diagnostic.warning(flag + " has no effect: " + reason));
  }

  static final class Count implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      if (!text.matches("\\d{1,9}")) {
        throw new TypeConversionException("'" + text + "' is not a number from 0 up");
      }
      return Long.valueOf(text);
    }
  }
}
