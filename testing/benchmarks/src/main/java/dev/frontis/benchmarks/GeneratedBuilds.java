package dev.frontis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The rows that build generated sites. Tools take turns, so that a busy spell slows them all. */
final class GeneratedBuilds {
  private final Options options;
  private final Path work;
  private final Report report;
  private final Map<Kind, Map<Tool, Cost>> measured = new EnumMap<>(Kind.class);

  GeneratedBuilds(Options options, Path work, Report report) {
    this.options = options;
    this.work = work;
    this.report = report;
  }

  void cold(Kind kind) throws IOException, InterruptedException {
    Map<Tool, Cost> costs = costs(kind);
    String what = "Cold, " + kind.label() + ": time ÷ Hugo's";
    Cost frontis = costs.get(Tool.FRONTIS);
    Cost hugo = costs.get(Tool.HUGO);
    if (frontis == null || hugo == null) {
      report.unmeasured(what, "needs hugo");
      return;
    }
    report.atMost(what, frontis.seconds() / hugo.seconds(), kind == Kind.RICH ? 1 : 1.25);
    if (kind == Kind.RICH) {
      report.atMost(
          "Peak memory, rich ÷ Hugo's", frontis.peakMegabytes() / hugo.peakMegabytes(), 1);
    }
  }

  void rebuild() throws IOException, InterruptedException {
    Cost hugo = costs(Kind.RICH).get(Tool.HUGO);
    Site site = Site.generate(Tool.FRONTIS, Kind.RICH, options.pages, work);
    Folders.delete(site.output());
    List<String> build = Tool.FRONTIS.command("build", "-q", "-d", site.output().toString());
    Programs.run(Programs.in(site.folder(), build));
    List<Cost> runs = new ArrayList<>();
    for (int run = 0; run < options.runs; run++) {
      Page page = new Page(Kind.RICH, run % options.pages);
      String edit = "Edited in run " + run;
      Files.writeString(site.sourceOf(page), page.text() + "\n" + edit + "\n");
      runs.add(Programs.measure(Programs.in(site.folder(), build)));
      site.expect("posts/" + page.slug() + "/index.html", edit);
      site.check();
    }
    Cost cost = Cost.of(runs);
    report.cost("rich, after one edit", Tool.FRONTIS, cost, cost);
    String what = "Rebuild after one edit: time ÷ Hugo's build";
    if (hugo == null) {
      report.unmeasured(what, "needs hugo");
    } else {
      report.atMost(what, cost.seconds() / hugo.seconds(), 0.5);
    }
  }

  void scale() throws IOException, InterruptedException {
    Site small = Site.generate(Tool.FRONTIS, Kind.RICH, options.pages, work.resolve("small"));
    Site large = Site.generate(Tool.FRONTIS, Kind.RICH, options.pages * 10, work.resolve("large"));
    List<Cost> costs = inTurn(List.of(small, large), Map.of("FRONTIS_OPTS", "-Xmx1g"));
    Folders.delete(work.resolve("large"));
    report.cost("rich, " + small.pages() + ", 1 GB heap", Tool.FRONTIS, costs.get(0), costs.get(0));
    report.cost("rich, " + large.pages() + ", 1 GB heap", Tool.FRONTIS, costs.get(1), costs.get(1));
    report.atMost(
        large.pages() + " rich pages in a 1 GB heap: time ÷ that of " + small.pages(),
        costs.get(1).seconds() / costs.get(0).seconds(),
        11);
  }

  private Map<Tool, Cost> costs(Kind kind) throws IOException, InterruptedException {
    Map<Tool, Cost> byTool = measured.computeIfAbsent(kind, unused -> new EnumMap<>(Tool.class));
    if (byTool.isEmpty()) {
      List<Site> sites = new ArrayList<>();
      for (Tool tool : options.tools()) {
        sites.add(Site.generate(tool, kind, options.pages, work));
      }
      List<Cost> costs = inTurn(sites, Map.of());
      for (int i = 0; i < sites.size(); i++) {
        byTool.put(sites.get(i).tool(), costs.get(i));
        report.cost(kind.label() + ", cold", sites.get(i).tool(), costs.get(i), costs.get(0));
      }
    }
    return byTool;
  }

  private List<Cost> inTurn(List<Site> sites, Map<String, String> environment)
      throws IOException, InterruptedException {
    List<List<Cost>> runs = sites.stream().<List<Cost>>map(site -> new ArrayList<>()).toList();
    for (int run = 0; run < options.runs; run++) {
      for (int i = 0; i < sites.size(); i++) {
        Site site = sites.get(i);
        ProcessBuilder build = site.tool().coldBuild(site.folder(), site.output());
        build.environment().putAll(environment);
        runs.get(i).add(Programs.measure(build));
        site.check();
        Folders.delete(site.output());
      }
    }
    return runs.stream().map(Cost::of).toList();
  }
}
