package dev.frontis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The rows for what generated pages hide: a first run, real docs, and the demo's many features. */
record EverydayBuilds(Options options, Path work, Report report) {
  /** Clears the way for a build, and returns its command. */
  private interface Build {
    ProcessBuilder next() throws IOException, InterruptedException;
  }

  /** Uses the checkout's launcher, which like the ordinary archive comes with no class data. */
  void firstRun() throws IOException, InterruptedException {
    Site site = Site.generate(Tool.FRONTIS, Kind.BLOG, 50, work.resolve("first"));
    Path launcher = Options.root().resolve("frontis");
    Programs.run(Programs.in(work, List.of(launcher.toString(), "--version")));
    Path cache = work.resolve("first/cache");
    Build first =
        () -> {
          Folders.delete(cache);
          return withCache(cache.toString(), launcher, site);
        };
    Build off =
        () -> {
          awaitTraining(cache);
          return withCache("off", launcher, site);
        };
    compare("blog of 50, first run", "no cache", first, off, 1.3);
    site.check();
  }

  private static ProcessBuilder withCache(String cache, Path launcher, Site site)
      throws IOException {
    ProcessBuilder build = Tool.FRONTIS.coldBuild(site.folder(), site.output());
    build.command().set(0, launcher.toString());
    build.environment().put("FRONTIS_CACHE", cache);
    build.environment().remove("FRONTIS_PREPARE");
    return build;
  }

  /** The training that a first run leaves behind must not slow the run that it is compared with. */
  private static void awaitTraining(Path cache) throws InterruptedException {
    while (Arrays.toString(cache.toFile().list()).contains(".claim")) {
      Thread.sleep(200);
    }
  }

  void docs() throws IOException, InterruptedException {
    List<Path> sites =
        options.sites.stream().filter(site -> Files.exists(site.resolve("mkdocs.yml"))).toList();
    if (sites.isEmpty() || !Programs.isOnPath("mkdocs")) {
      report.unmeasured("Real docs: time ÷ MkDocs's", "needs mkdocs and a SITE");
      return;
    }
    Path copy = work.resolve("docs");
    Path ours = work.resolve("by-frontis");
    Path theirs = work.resolve("by-mkdocs");
    for (Path site : sites) {
      Folders.delete(copy);
      Folders.copy(site.toRealPath(), copy);
      Build mkdocs =
          () -> {
            Folders.delete(theirs);
            return Programs.in(copy, List.of("mkdocs", "build", "-q", "-d", theirs.toString()));
          };
      String name = site.toRealPath().getFileName() + ", cold";
      compare(name, "mkdocs", () -> Tool.FRONTIS.coldBuild(copy, ours), mkdocs, 0.2);
      for (Path file : Folders.files(theirs)) {
        if (file.toString().endsWith(".html") && !Files.exists(ours.resolve(file))) {
          throw new IOException(name + ": MkDocs wrote " + file + ", and Frontis did not");
        }
      }
    }
  }

  void demo() throws IOException, InterruptedException {
    Path earlier = options.earlier;
    if (earlier == null) {
      report.unmeasured("The demo: time ÷ an earlier Frontis's", "needs --earlier");
      return;
    }
    Path demo = Options.root().resolve("site-demo");
    Path ours = work.resolve("demo");
    Path theirs = work.resolve("earlier-demo");
    for (Path copy : List.of(ours, theirs)) {
      Folders.copy(demo, copy);
    }
    List<String> now = Tool.FRONTIS.command("build", "-q");
    List<String> before = List.of(earlier.toAbsolutePath().toString(), "build", "-q");
    // A launcher may first have to build a plugin.
    Programs.run(Programs.in(ours, now));
    Programs.run(Programs.in(theirs, before));
    compare("demo, cold", "earlier", () -> cold(ours, now), () -> cold(theirs, before), 0.5);
    compare(
        "demo, unchanged",
        "earlier",
        () -> Programs.in(ours, now),
        () -> Programs.in(theirs, before),
        0.5);
  }

  private static ProcessBuilder cold(Path site, List<String> command) throws IOException {
    Folders.delete(site.resolve("output"));
    Folders.delete(site.resolve(".frontis"));
    return Programs.in(site, command);
  }

  private void compare(String what, String peer, Build ours, Build theirs, double limit)
      throws IOException, InterruptedException {
    List<Cost> ourRuns = new ArrayList<>();
    List<Cost> theirRuns = new ArrayList<>();
    for (int run = 0; run < options.runs; run++) {
      ourRuns.add(Programs.measure(ours.next()));
      theirRuns.add(Programs.measure(theirs.next()));
    }
    Cost frontis = Cost.of(ourRuns);
    Cost other = Cost.of(theirRuns);
    report.cost(what, Tool.FRONTIS, frontis, frontis);
    report.cost(what, peer, other, frontis);
    report.atMost(what + ": time ÷ " + peer, frontis.seconds() / other.seconds(), limit);
  }
}
