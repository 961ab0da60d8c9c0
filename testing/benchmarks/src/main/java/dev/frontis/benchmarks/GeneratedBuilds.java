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
    report.atMost(
        what,
        frontis.seconds() / hugo.seconds(),
        kind == Kind.RICH ? 0.35 : kind == Kind.PLAIN ? 0.5 : 1);
    if (kind == Kind.RICH) {
      report.atMost(
          "Peak memory, rich ÷ Hugo's", frontis.peakMegabytes() / hugo.peakMegabytes(), 1);
    }
  }

  /** Most real sites are small, and there the start of the JVM is most of the time. */
  void small() throws IOException, InterruptedException {
    smallBlog(400, 1);
    smallBlog(50, 1.7);
  }

  private void smallBlog(int posts, double limit) throws IOException, InterruptedException {
    String what = "Cold, blog of " + posts + ": time ÷ Hugo's";
    if (!options.tools().contains(Tool.HUGO)) {
      report.unmeasured(what, "needs hugo");
      return;
    }
    Path folder = work.resolve("blog-" + posts);
    List<Cost> costs =
        inTurn(
            List.of(
                Site.generate(Tool.FRONTIS, Kind.BLOG, posts, folder),
                Site.generate(Tool.HUGO, Kind.BLOG, posts, folder)),
            Map.of());
    report.cost("blog of " + posts + ", cold", Tool.FRONTIS, costs.get(0), costs.get(0));
    report.cost("blog of " + posts + ", cold", Tool.HUGO, costs.get(1), costs.get(0));
    report.atMost(what, costs.get(0).seconds() / costs.get(1).seconds(), limit);
  }

  /** A blog of 50 posts, with a style sheet that is made of 20 partials. */
  void sass() throws IOException, InterruptedException {
    Site site = Site.generate(Tool.FRONTIS, Kind.BLOG, 50, work.resolve("sass"));
    StringBuilder sheet = new StringBuilder("---\n---\n");
    for (int part = 0; part < 20; part++) {
      Folders.write(
          site.folder().resolve("src/_sass/_part" + part + ".scss"),
          "@for $i from 1 through 20 { .part" + part + "-#{$i} { a { margin: $i * 2px } } }\n");
      sheet.append("@use \"part").append(part).append("\";\n");
    }
    Folders.write(site.folder().resolve("src/site.scss"), sheet.toString());
    alone("blog of 50 with Sass, cold", site, "site.css", ".part19-20 a");
  }

  /** Rich pages in the built-in theme, with navigation and a search index of every word. */
  void theme() throws IOException, InterruptedException {
    Site site =
        Site.generate(Tool.FRONTIS, Kind.RICH, options.pages * 5 / 4, work.resolve("theme"));
    Folders.delete(site.folder().resolve("src/_layouts"));
    Folders.write(site.folder().resolve("frontis.config.yml"), "theme: frontis\n");
    alone(
        "rich, " + site.pages() + ", built-in theme with search",
        site,
        "search.json",
        "/posts/page-0/");
    Folders.delete(work.resolve("theme"));
  }

  /** Measures a build that has no peer, and that must leave {@code text} in {@code file}. */
  private void alone(String what, Site site, String file, String text)
      throws IOException, InterruptedException {
    List<Cost> runs = new ArrayList<>();
    for (int run = 0; run < options.runs; run++) {
      runs.add(Programs.measure(site.tool().coldBuild(site.folder(), site.output())));
      site.check();
      site.expect(file, text);
    }
    report.cost(what, Tool.FRONTIS, Cost.of(runs), Cost.of(runs));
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
