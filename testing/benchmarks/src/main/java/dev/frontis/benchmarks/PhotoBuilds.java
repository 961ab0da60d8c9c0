package dev.frontis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The row for images: a page for each photo, which is published as it is and in three widths as
 * JPEG and as WebP. Both tools use the quality 75, and keep a cache as they do by default.
 */
final class PhotoBuilds {
  private static final String FRONTIS_CONFIG = "images: {widths: [400, 800, 1600], quality: 75}\n";
  private static final String HUGO_CONFIG =
      """
      disableKinds = ["taxonomy", "term", "rss", "sitemap", "home", "section"]
      timeout = "30m"
      """;
  private static final String HUGO_HOOK =
      """
      {{ $photo := .Page.Resources.Get .Destination }}<picture>
      <source type="image/webp" srcset="{{ range slice 400 800 1600 }}\
      {{ ($photo.Resize (printf "%dx webp q75" .)).RelPermalink }} {{ . }}w,{{ end }}">
      <img alt="{{ .PlainText }}" srcset="{{ range slice 400 800 1600 }}\
      {{ ($photo.Resize (printf "%dx q75" .)).RelPermalink }} {{ . }}w,{{ end }}"></picture>
      """;

  private final Options options;
  private final Path work;
  private final List<Tool> tools;

  private PhotoBuilds(Options options, Path work) {
    this.options = options;
    this.work = work;
    tools = options.tools().stream().filter(it -> it == Tool.FRONTIS || it == Tool.HUGO).toList();
  }

  static void measure(Options options, Path work, Report report)
      throws IOException, InterruptedException {
    PhotoBuilds builds = new PhotoBuilds(options, work.resolve("photos"));
    builds.generate();
    Map<Tool, List<Cost>> cold = new HashMap<>();
    Map<Tool, List<Cost>> again = new HashMap<>();
    for (int run = 0; run < options.runs; run++) {
      for (Tool tool : builds.tools) {
        cold.computeIfAbsent(tool, key -> new ArrayList<>()).add(builds.build(tool));
        again.computeIfAbsent(tool, key -> new ArrayList<>()).add(builds.build(tool));
        for (String made : List.of("built", ".frontis", "resources")) {
          Folders.delete(builds.site(tool).resolve(made));
        }
      }
    }
    Folders.delete(builds.work);
    String name = options.photos + " photos";
    List<Cost> first = builds.report(name + ", cold", cold, report);
    if (first.size() == 1) {
      report.unmeasured(name + ", cold: time ÷ Hugo's", "needs hugo");
    } else {
      report.atMost(
          name + ", cold: time ÷ Hugo's", first.get(0).seconds() / first.get(1).seconds(), 1);
    }
    List<Cost> second = builds.report(name + ", unchanged", again, report);
    report.atMost(name + ", unchanged: seconds", second.get(0).seconds(), 1);
  }

  private List<Cost> report(String build, Map<Tool, List<Cost>> runs, Report report) {
    List<Cost> costs = new ArrayList<>();
    for (Tool tool : tools) {
      costs.add(Cost.of(runs.getOrDefault(tool, List.of())));
      report.cost(build, tool, costs.get(costs.size() - 1), costs.get(0));
    }
    return costs;
  }

  private Path site(Tool tool) {
    return work.resolve(tool.label());
  }

  private void generate() throws IOException, InterruptedException {
    Path frontis = site(Tool.FRONTIS);
    Path hugo = site(Tool.HUGO);
    Folders.write(frontis.resolve("frontis.config.yml"), FRONTIS_CONFIG);
    Folders.write(hugo.resolve("hugo.toml"), HUGO_CONFIG);
    Folders.write(hugo.resolve("layouts/_default/single.html"), "{{ .Content }}");
    Folders.write(hugo.resolve("layouts/_default/_markup/render-image.html"), HUGO_HOOK);
    Photos photos = new Photos();
    for (int i = 0; i < options.photos; i++) {
      Path ours = frontis.resolve("src/p" + i);
      Path theirs = hugo.resolve("content/p" + i);
      for (Path folder : List.of(ours, theirs)) {
        Folders.write(folder.resolve("index.md"), "---\ntitle: Photo\n---\n![Photo](photo.jpg)\n");
      }
      photos.write(i, ours.resolve("photo.jpg"));
      Files.createLink(theirs.resolve("photo.jpg"), ours.resolve("photo.jpg"));
    }
    Programs.run(Programs.in(frontis, Tool.FRONTIS.command("plugins", "add", "images")));
  }

  private Cost build(Tool tool) throws IOException, InterruptedException {
    ProcessBuilder build =
        Programs.in(
            site(tool),
            tool == Tool.FRONTIS
                ? tool.command("build", "-q", "-d", "built")
                : tool.command("--quiet", "-d", "built"));
    build.environment().put("FRONTIS_OPTS", "-Xmx1g");
    Cost cost = Programs.measure(build);
    List<Path> files = Folders.files(site(tool).resolve("built"));
    long jpegs = files.stream().filter(file -> file.toString().endsWith(".jpg")).count();
    long webps = files.stream().filter(file -> file.toString().endsWith(".webp")).count();
    if (jpegs != 4L * options.photos || webps != 3L * options.photos) {
      throw new IOException(
          tool.label() + " wrote " + jpegs + " JPEG and " + webps + " WebP files");
    }
    return cost;
  }
}
