package dev.frontis.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine;

/** The entry point: takes the chosen measurements in one run. */
final class Compare {
  private Compare() {}

  public static void main(String[] args) throws InterruptedException {
    PrintStream out = new PrintStream(System.out, true, UTF_8);
    Options options = new Options();
    CommandLine line = new CommandLine(options).setCaseInsensitiveEnumValuesAllowed(true);
    try {
      line.parseArgs(args);
      if (options.pages < 1 || options.photos < 1 || options.runs < 1) {
        throw new CommandLine.ParameterException(
            line, "--pages, --photos and --runs must be at least 1");
      }
      if (options.help) {
        line.usage(out);
      } else if (options.generate != null) {
        for (Tool tool : options.tools()) {
          for (Kind kind : Kind.values()) {
            out.println(Site.generate(tool, kind, options.pages, options.generate).folder());
          }
        }
      } else {
        measure(options, out);
      }
    } catch (CommandLine.ParameterException | IOException e) {
      System.err.println("error: " + e.getMessage());
      System.exit(e instanceof IOException ? 1 : 2);
    }
  }

  private static void measure(Options options, PrintStream out)
      throws IOException, InterruptedException {
    Path memory = Path.of("/dev/shm");
    Path parent = Files.isWritable(memory) ? memory : Path.of(System.getProperty("java.io.tmpdir"));
    Path work = Files.createTempDirectory(parent, "frontis-benchmarks");
    Report report = new Report(out);
    try {
      out.printf(
          "%d pages, median of %d, in %s; %d cores, %s, Java %s%n",
          options.pages,
          options.runs,
          parent,
          Runtime.getRuntime().availableProcessors(),
          System.getProperty("os.arch"),
          System.getProperty("java.version"));
      for (Tool tool : options.tools()) {
        // This also has the launcher build Frontis and its class-data archive, before any timing.
        out.println(tool.label() + ": " + Programs.run(Programs.in(work, tool.versionCommand())));
      }
      report.begin();
      GeneratedBuilds generated = new GeneratedBuilds(options, work, report);
      JekyllBuilds jekyll = new JekyllBuilds(options, work, report);
      EverydayBuilds everyday = new EverydayBuilds(options, work, report);
      for (Options.Row row : options.rows) {
        switch (row) {
          case PLAIN -> generated.cold(Kind.PLAIN);
          case RICH -> generated.cold(Kind.RICH);
          case BLOG -> generated.cold(Kind.BLOG);
          case SMALL -> generated.small();
          case FIRST -> everyday.firstRun();
          case DOCS -> everyday.docs();
          case DEMO -> everyday.demo();
          case SASS -> generated.sass();
          case THEME -> generated.theme();
          case REBUILD -> generated.rebuild();
          case SERVE -> ServeLatency.measure(options.pages, 100, work, report);
          case SERVE_LARGE ->
              ServeLatency.measure(options.pages * 10, 250, work.resolve("serve"), report);
          case STARTER -> jekyll.starter();
          case REAL -> jekyll.real();
          case SCALE -> generated.scale();
          case PHOTOS -> PhotoBuilds.measure(options, work, report);
          case LANGUAGES -> LanguageBuilds.measure(options, work, report);
          case RUBY -> RubyBuilds.measure(options, work, report);
          case MATTER -> MatterRate.measure(options, work, report);
          case ASCIIDOC -> new AsciiDocBuilds(options, work, report).measure();
        }
      }
    } finally {
      report.end();
      Folders.delete(work);
    }
  }
}
