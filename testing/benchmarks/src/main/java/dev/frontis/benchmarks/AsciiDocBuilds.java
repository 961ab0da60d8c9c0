package dev.frontis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The row that builds the same AsciiDoc pages with Frontis and with JBake, taking turns. */
final class AsciiDocBuilds {
  private static final int MOST_PAGES = 500;

  private final Options options;
  private final Path work;
  private final Report report;
  private final int pages;

  AsciiDocBuilds(Options options, Path work, Report report) {
    this.options = options;
    this.work = work;
    this.report = report;
    pages = Math.min(options.pages, MOST_PAGES);
  }

  void measure() throws IOException, InterruptedException {
    Path ours = generate("frontis/pages", "frontis-asciidoc", "src");
    Path theirs = generate("jbake", "jbake-asciidoc", "content");
    Path output = work.resolve("asciidoc-output");
    Programs.run(Programs.in(ours, Tool.FRONTIS.command("plugins", "add", "asciidoc")));
    List<String> build = Tool.FRONTIS.command("build", "-q", "-d", output.toString());
    List<String> bake = jbake(theirs, output);

    List<Cost> cold = new ArrayList<>();
    List<Cost> cached = new ArrayList<>();
    List<Cost> baked = new ArrayList<>();
    for (int run = 0; run < options.runs; run++) {
      Folders.delete(output);
      Folders.delete(ours.resolve(".frontis"));
      cold.add(Programs.measure(Programs.in(ours, build)));
      check(output, "/index.html");
      cached.add(Programs.measure(Programs.in(ours, build)));
      Folders.delete(output);
      baked.add(Programs.measure(Programs.in(theirs, bake)));
      check(output, ".html");
    }
    Cost frontis = Cost.of(cold);
    Cost jbake = Cost.of(baked);
    String what = "AsciiDoc, " + pages + " pages, ";
    report.cost(what + "cold", "frontis", frontis, frontis);
    report.cost(what + "cold", "jbake", jbake, frontis);
    report.cost(what + "unchanged", "frontis", Cost.of(cached), Cost.of(cached));
    report.atMost("Cold, AsciiDoc: time ÷ JBake's", frontis.seconds() / jbake.seconds(), 0.5);
  }

  /** Has Maven fetch JBake, and returns the command that bakes a site. */
  private static List<String> jbake(Path site, Path output)
      throws IOException, InterruptedException {
    Programs.run(
        Programs.in(
            site,
            List.of("mvn", "-B", "-q", "dependency:build-classpath", "-Dmdep.outputFile=jars")));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String jars = Files.readString(site.resolve("jars")).strip();
    return List.of(java, "-cp", jars, "org.jbake.launcher.Main", "-b", ".", output.toString());
  }

  private Path generate(String template, String name, String source) throws IOException {
    Path site = work.resolve(name);
    Folders.copy(Options.root().resolve("testing/benchmarks/sites").resolve(template), site);
    for (int number = 0; number < pages; number++) {
      Page page = new Page(Kind.RICH, number);
      Folders.write(site.resolve(source).resolve(page.slug() + ".adoc"), text(page));
    }
    return site;
  }

  /** Returns a rich page as AsciiDoc, with a cross-reference, an admonition and a source block. */
  private String text(Page page) {
    String extras =
        """
        NOTE: See xref:page-%d.adoc[the next page].

        [source,java]
        ----
        static int count(List<String> names) {
          return names.size() + %d; // <1>
        }
        ----
        <1> Counts the names.

        """
            .formatted((page.number() + 1) % pages, page.number());
    return page.text()
        .replaceFirst("---\ntitle: (.*)\n---\n", "= $1\nA. Writer\n" + page.date() + "\n\n")
        .replace("## ", "== ")
        .replaceAll("(?m)^- ", "* ")
        .replaceAll("(?m)^1\\. ", ". ")
        .replaceAll("(?<= )\\*(\\w[\\w ]*)\\*", "_$1_")
        .replace("**", "*")
        .replaceAll("\\[([\\w ]+)\\]\\(([^)]+)\\)", "$2[$1]")
        .replace("| Name | Count | Note |\n|---|---|---|\n", "|===\n| Name | Count | Note\n\n")
        .replace(" |\n", "\n")
        .replace("\n" + page.ending(), "|===\n\n" + extras + page.ending());
  }

  /** Fails unless the last build wrote every page, whole and in its layout. */
  private void check(Path output, String suffix) throws IOException {
    for (int number = 0; number < pages; number++) {
      Page page = new Page(Kind.RICH, number);
      Path file = output.resolve(page.slug() + suffix);
      String html = Files.isRegularFile(file) ? Files.readString(file) : "";
      for (String part : List.of("</table>", "<p>" + page.ending() + "</p>", "</html>")) {
        if (!html.contains(part)) {
          throw new IOException(file + " lacks " + part);
        }
      }
    }
  }
}
