package dev.frontis.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The same posts and pages in 2 and in 20 languages, in the built-in theme. */
final class LanguageBuilds {
  private static final List<String> LOCALES =
      List.of("en de ar es fr he it ja ko nl pt ru zh pl sv tr uk cs da fi".split(" ", -1));

  /** The pages in one language, of which half are posts. */
  private static final int PAGES = 200;

  private LanguageBuilds() {}

  static void measure(Options options, Path work, Report report)
      throws IOException, InterruptedException {
    Cost few = cold(LOCALES.subList(0, 2), PAGES, options, work, report);
    Cost many = cold(LOCALES, PAGES, options, work, report);
    report.atMost("20 languages: CPU time ÷ that of 2", many.cpuSeconds() / few.cpuSeconds(), 10);
    // The JVM's start flatters that ratio. This one has as many pages on both sides.
    Cost large = cold(LOCALES.subList(0, 2), 10 * PAGES, options, work, report);
    report.atMost(
        "20 languages: CPU time ÷ that of as many pages in 2",
        many.cpuSeconds() / large.cpuSeconds(),
        1.5);
  }

  private static Cost cold(
      List<String> locales, int pages, Options options, Path work, Report report)
      throws IOException, InterruptedException {
    Site site = generate(locales, pages, work);
    List<Cost> runs = new ArrayList<>();
    for (int run = 0; run < options.runs; run++) {
      runs.add(Programs.measure(Tool.FRONTIS.coldBuild(site.folder(), site.output())));
      for (String locale : locales) {
        for (int number = 0; number < pages; number++) {
          Page page = new Page(Kind.BLOG, number);
          String folder = (locale.equals("en") ? "" : locale + "/") + folderOf(page);
          site.expect(folder + page.slug() + "/index.html", page.ending(), "</html>");
        }
      }
    }
    Cost cost = Cost.of(runs);
    report.cost(pages + " pages in " + locales.size() + " languages", Tool.FRONTIS, cost, cost);
    return cost;
  }

  private static Site generate(List<String> locales, int pages, Path work) throws IOException {
    Path folder = work.resolve("frontis-languages-" + locales.size() + "-" + pages);
    Folders.write(
        folder.resolve("frontis.config.yml"),
        """
        theme: frontis
        url: https://example.org
        permalink: /:locale/posts/:slug/
        available_locales: %s
        """
            .formatted(locales));
    for (int number = 0; number < pages; number++) {
      Page page = new Page(Kind.BLOG, number);
      String start = isPost(page) ? "_posts/" + page.date() + "-" : folderOf(page);
      for (String locale : locales) {
        Folders.write(
            folder.resolve("src/" + start + page.slug() + "." + locale + ".md"), page.text());
      }
    }
    return new Site(Tool.FRONTIS, Kind.BLOG, pages, folder);
  }

  private static boolean isPost(Page page) {
    return page.number() % 2 == 0;
  }

  private static String folderOf(Page page) {
    return isPost(page) ? "posts/" : "guide/part-" + page.number() / 20 + "/";
  }
}
