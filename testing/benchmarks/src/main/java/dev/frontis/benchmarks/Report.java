package dev.frontis.benchmarks;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Prints each measurement as it is taken, and at the end how the targets fared, in Markdown. */
final class Report {
  private final PrintStream out;
  private final List<String> targets = new ArrayList<>();

  Report(PrintStream out) {
    this.out = out;
  }

  void begin() {
    out.println("\n| Build | Tool | Seconds | CPU seconds | Peak MB | Frontis ÷ tool |");
    out.println("|---|---|--:|--:|--:|--:|");
  }

  void cost(String build, Tool tool, Cost cost, Cost frontis) {
    cost(build, tool.label(), cost, frontis);
  }

  void cost(String build, String tool, Cost cost, Cost frontis) {
    out.printf(
        Locale.ROOT,
        "| %s | %s | %.2f | %.2f | %.0f | %.2f |%n",
        build,
        tool,
        cost.seconds(),
        cost.cpuSeconds(),
        cost.peakMegabytes(),
        frontis.seconds() / cost.seconds());
  }

  void atMost(String what, double reached, double limit) {
    target(what, reached, "at most " + limit, reached <= limit);
  }

  void atLeast(String what, double reached, double limit) {
    target(what, reached, "at least " + limit, reached >= limit);
  }

  void unmeasured(String what, String why) {
    targets.add("| " + what + " | | | not measured: " + why + " |");
  }

  private void target(String what, double reached, String goal, boolean met) {
    if (Double.isNaN(reached)) {
      unmeasured(what, "needs GNU time");
    } else {
      String verdict = met ? "met" : "missed";
      targets.add(
          String.format(Locale.ROOT, "| %s | %.2f | %s | %s |", what, reached, goal, verdict));
    }
  }

  void end() {
    out.println("\n| Measure | Reached | Target | |\n|---|--:|---|---|");
    targets.forEach(out::println);
  }
}
