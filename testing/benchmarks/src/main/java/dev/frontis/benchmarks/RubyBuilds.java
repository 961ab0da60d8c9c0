package dev.frontis.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The blog with its templates in ERB, built and served with the Ruby plugin. */
final class RubyBuilds {
  private static final int PAGES = 200;
  private static final String COMPONENT = "src/_components/site_header.rb";

  private RubyBuilds() {}

  static void measure(Options options, Path work, Report report)
      throws IOException, InterruptedException {
    Site site = generate(work);
    Programs.run(Programs.in(site.folder(), Tool.FRONTIS.command("plugins", "add", "ruby")));
    List<Cost> runs = new ArrayList<>();
    // The first run is not counted, since the launcher may have to build the plugin.
    for (int run = 0; run <= options.runs; run++) {
      runs.add(Programs.measure(Tool.FRONTIS.coldBuild(site.folder(), site.output())));
      site.check();
      Folders.delete(site.output());
    }
    Cost cost = Cost.of(runs.subList(1, runs.size()));
    report.cost("ERB blog, " + PAGES + " posts, cold", Tool.FRONTIS, cost, cost);
    report.atMost("ERB blog, cold: seconds", cost.seconds(), 10);
    report.atMost(
        "ERB blog, in `serve`: ms from saving a post to its new HTML, median",
        ServeLatency.median(site, site::sourceOf, ServeLatency::marked),
        500);
    report.atMost(
        "The same, from saving a Ruby component",
        ServeLatency.median(site, page -> site.folder().resolve(COMPONENT), RubyBuilds::component),
        500);
  }

  static Site generate(Path work) throws IOException {
    Site site = new Site(Tool.FRONTIS, Kind.BLOG, PAGES, work.resolve("frontis-erb"));
    Folders.copy(Options.root().resolve("testing/benchmarks/sites/frontis/erb"), site.folder());
    for (int number = 0; number < PAGES; number++) {
      Page page = new Page(Kind.BLOG, number);
      Folders.write(site.sourceOf(page), page.text());
    }
    return site;
  }

  private static String component(Page page, String mark) {
    return "class SiteHeader < Bridgetown::Component\n  def title = '" + mark + "'\nend\n";
  }
}
