package dev.frontis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The rows in which Frontis and Jekyll build one and the same source. */
record JekyllBuilds(Options options, Path work, Report report) {
  void starter() throws IOException, InterruptedException {
    String what = "The site that `jekyll new` makes: time ÷ Jekyll's";
    if (!options.tools().contains(Tool.JEKYLL)) {
      report.unmeasured(what, "needs jekyll");
      return;
    }
    Programs.run(Programs.in(work, Tool.JEKYLL.command("new", "--skip-bundle", "starter")));
    report.atMost(what, ratio("jekyll new", work.resolve("starter")), 1);
  }

  void real() throws IOException, InterruptedException {
    List<Path> sites =
        options.sites.stream().filter(site -> Files.exists(site.resolve("_config.yml"))).toList();
    if (sites.isEmpty() || !options.tools().contains(Tool.JEKYLL)) {
      report.unmeasured("Real sites: times as fast as Jekyll", "needs jekyll and a SITE");
      return;
    }
    for (Path site : sites) {
      Path copy = work.resolve("real");
      Folders.delete(copy);
      Folders.copy(site.toRealPath(), copy);
      String name = String.valueOf(site.toRealPath().getFileName());
      report.atLeast(name + ": times as fast as Jekyll", 1 / ratio(name, copy), 4);
    }
  }

  /** Returns Frontis's time over Jekyll's, once Frontis has written each file that Jekyll did. */
  private double ratio(String name, Path site) throws IOException, InterruptedException {
    Path ours = work.resolve("by-frontis");
    Path theirs = work.resolve("by-jekyll");
    List<Cost> frontisRuns = new ArrayList<>();
    List<Cost> jekyllRuns = new ArrayList<>();
    for (int run = 0; run < options.runs; run++) {
      jekyllRuns.add(Programs.measure(Tool.JEKYLL.coldBuild(site, theirs)));
      frontisRuns.add(Programs.measure(Tool.FRONTIS.coldBuild(site, ours)));
      for (Path file : Folders.files(theirs)) {
        if (!Files.exists(ours.resolve(file))) {
          throw new IOException(name + ": Jekyll wrote " + file + ", and Frontis did not");
        }
      }
    }
    Cost frontis = Cost.of(frontisRuns);
    Cost jekyll = Cost.of(jekyllRuns);
    report.cost(name + ", cold", Tool.FRONTIS, frontis, frontis);
    report.cost(name + ", cold", Tool.JEKYLL, jekyll, frontis);
    return frontis.seconds() / jekyll.seconds();
  }
}
