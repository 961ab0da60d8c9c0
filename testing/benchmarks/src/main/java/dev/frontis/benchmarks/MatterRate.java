package dev.frontis.benchmarks;

import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.plugin.Plugins;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Front matter reads a second, warm, on one thread, from texts in memory, beside gray-matter. */
final class MatterRate {
  /** The length of the warm-up, and again of the measurement. */
  private static final int SECONDS = 3;

  private MatterRate() {}

  static void measure(Options options, Path work, Report report)
      throws IOException, InterruptedException {
    List<String> posts = new ArrayList<>();
    for (int number = 0; number < options.pages; number++) {
      posts.add(new Page(Kind.BLOG, number).text());
    }
    compare("the blog", posts, work, report);
    for (Path site : options.sites) {
      List<String> texts = new ArrayList<>();
      for (Path file : Folders.files(site.toRealPath())) {
        if (file.toString().endsWith(".md") || file.toString().endsWith(".markdown")) {
          texts.add(Files.readString(site.resolve(file)));
        }
      }
      compare(String.valueOf(site.toRealPath().getFileName()), texts, work, report);
    }
  }

  private static void compare(String name, List<String> texts, Path work, Report report)
      throws IOException, InterruptedException {
    double ours;
    try (Plugins plugins = Plugins.load()) {
      LoaderRegistry loaders = plugins.loaders();
      rate(loaders, texts);
      ours = rate(loaders, texts);
    }
    String what = "Front matter reads a second, " + name + ": " + Math.round(ours);
    if (!hasGrayMatter(work)) {
      report.unmeasured(what + " ÷ gray-matter's", "needs node, and gray-matter on the NODE_PATH");
      return;
    }
    Path folder = work.resolve("matter");
    Folders.delete(folder);
    for (int i = 0; i < texts.size(); i++) {
      Folders.write(folder.resolve(i + ".md"), texts.get(i));
    }
    String script = Options.root().resolve("testing/benchmarks/gray-matter.js").toString();
    List<String> node = List.of("node", script, folder.toString(), Integer.toString(SECONDS));
    double theirs = Double.parseDouble(Programs.run(Programs.in(work, node)));
    report.atLeast(what + " ÷ gray-matter's " + Math.round(theirs), ours / theirs, 1);
  }

  private static boolean hasGrayMatter(Path work) throws IOException, InterruptedException {
    ProcessBuilder probe = Programs.in(work, List.of("node", "-e", "require('gray-matter')"));
    return Programs.isOnPath("node")
        && probe.redirectOutput(ProcessBuilder.Redirect.DISCARD).start().waitFor() == 0;
  }

  private static double rate(LoaderRegistry loaders, List<String> texts) throws IOException {
    long start = System.nanoTime();
    long reads = 0;
    long keys = 0;
    while (System.nanoTime() - start < SECONDS * 1_000_000_000L) {
      for (String text : texts) {
        keys += loaders.read("page.md", text).frontMatter().size();
      }
      reads += texts.size();
    }
    if (keys == 0) {
      throw new IOException("no front matter was read");
    }
    return reads * 1e9 / (System.nanoTime() - start);
  }
}
