package dev.frontis.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "testing/benchmarks/run",
    description = "Runs Frontis beside each installed peer, and prints times, ratios and memory.",
    sortOptions = false,
    footer =
        "%nThe variable FRONTIS may name the script of an archive to measure, by its whole path.%n"
            + "testing/benchmarks/run jmh [JMH options] runs the loader and Liquid benchmarks instead.")
final class Options {
  /** The measurements that can be chosen. */
  enum Row {
    PLAIN,
    RICH,
    BLOG,
    SMALL,
    FIRST,
    DOCS,
    DEMO,
    SASS,
    THEME,
    REBUILD,
    SERVE,
    SERVE_LARGE,
    STARTER,
    REAL,
    SCALE,
    MATTER,
    ASCIIDOC,
    PHOTOS,
    LANGUAGES,
    RUBY
  }

  @Parameters(
      paramLabel = "SITE",
      description = "Jekyll sites for the rows REAL and MATTER, and MkDocs projects for DOCS.")
  List<Path> sites = new ArrayList<>();

  @Option(
      names = "--rows",
      split = ",",
      paramLabel = "ROW",
      description = "Of ${COMPLETION-CANDIDATES} (default: all).")
  Set<Row> rows = EnumSet.allOf(Row.class);

  @Option(
      names = "--peers",
      split = ",",
      paramLabel = "TOOL",
      description = "Of ${COMPLETION-CANDIDATES} (default: all on the PATH).")
  Set<Tool> peers = EnumSet.allOf(Tool.class);

  @Option(names = "--pages", description = "Pages in a site (default: ${DEFAULT-VALUE}).")
  int pages = 4000;

  @Option(names = "--photos", description = "Photos in the row PHOTOS (default: ${DEFAULT-VALUE}).")
  int photos = 200;

  @Option(names = "--runs", description = "Runs for a median (default: ${DEFAULT-VALUE}).")
  int runs = 3;

  @Option(
      names = "--earlier",
      paramLabel = "LAUNCHER",
      description = "The script of an earlier Frontis, for the row DEMO.")
  @Nullable Path earlier;

  @Option(
      names = "--generate",
      paramLabel = "DIR",
      description = "Only write the sites, as DIR/TOOL-KIND, replacing folders of those names.")
  @Nullable Path generate;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** Returns the checkout. */
  static Path root() {
    return Path.of(System.getProperty("frontis.root"));
  }

  /** Returns the script that starts the Frontis to measure. */
  static String launcher() {
    return System.getenv().getOrDefault("FRONTIS", root().resolve("frontis").toString());
  }

  /** Returns Frontis and the chosen peers that are installed. */
  List<Tool> tools() {
    return EnumSet.allOf(Tool.class).stream()
        .filter(tool -> tool == Tool.FRONTIS || (peers.contains(tool) && tool.isInstalled()))
        .toList();
  }
}
