package dev.frontis.engine.internal.plan;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.model.Output;
import dev.frontis.engine.internal.support.Problems;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Finds outputs that have different paths and yet cannot all be written, on some system or any. */
public final class Portability {
  private record Claim(String spelling, Output output, boolean file) {}

  private final Plan plan;
  private final Problems problems;
  private final boolean checking;
  private final Map<String, Claim> claims = new HashMap<>();
  private final Set<String> reported = new HashSet<>();

  private Portability(Plan plan, Problems problems, boolean checking) {
    this.plan = plan;
    this.problems = problems;
    this.checking = checking;
  }

  /**
   * Warns of what a build can write here, and macOS or Windows could not hold.
   *
   * @param checking whether a collision is an error, as is then a file that must be a folder too
   */
  public static void report(Plan plan, Problems problems, boolean checking) {
    new Portability(plan, problems, checking).inspect(plan.outputs());
  }

  private void inspect(Map<String, Output> outputs) {
    for (Output output : new TreeMap<>(outputs).values()) {
      String path = output.path();
      for (int end = 0; end < path.length(); ) {
        int slash = path.indexOf('/', end + 1);
        end = slash < 0 ? path.length() : slash;
        if (!claim(new Claim(path.substring(0, end), output, slash < 0))) {
          break;
        }
      }
    }
  }

  /** Returns false if an earlier output has taken the path. */
  private boolean claim(Claim mine) {
    Claim first = claims.putIfAbsent(OutputPaths.fold(mine.spelling()), mine);
    if (first == null) {
      String fault = WindowsNames.fault(Names.file(mine.spelling()));
      if (fault != null) {
        problems.add(plan.atPermalink(mine.output(), notOnWindows(mine, fault)));
      }
      return true;
    }
    boolean same = first.spelling().equals(mine.spelling());
    if (same && !first.file()) {
      return true;
    }
    if (reported.add(mine.spelling())) {
      if (!same) {
        Diagnostic.Severity severity =
            checking ? Diagnostic.Severity.ERROR : Diagnostic.Severity.WARNING;
        problems.add(
            plan.atPermalink(mine.output(), differInCase(mine, first).withSeverity(severity)));
      } else if (checking) {
        // A build learns this when it writes.
        problems.add(
            plan.atPermalink(
                first.output(), OutputPaths.fileAndFolder(first.output(), mine.output())));
      }
    }
    return false;
  }

  private static Diagnostic notOnWindows(Claim claim, String fault) {
    return Diagnostic.warning("Windows cannot hold \"/" + claim.spelling() + "\": " + fault)
        .in(claim.output().source())
        .withHint("to build or check out the site there, change this name or its permalink");
  }

  private static Diagnostic differInCase(Claim mine, Claim first) {
    boolean accents = !mine.spelling().equalsIgnoreCase(first.spelling());
    return Diagnostic.error(
            "\"/%s\" differs only in %s from \"/%s\", which %s writes"
                .formatted(
                    mine.spelling(),
                    accents ? "how its accents are encoded" : "case",
                    first.spelling(),
                    first.output().source()))
        .in(mine.output().source())
        .withHint("macOS and Windows take them for one; rename one, or change its permalink");
  }
}
