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
import java.util.function.BiFunction;

/** Finds outputs that have different paths and yet cannot all be written, on some system or any. */
public final class Portability {
  private record Claim(String spelling, Output output, boolean file) {}

  private final BiFunction<Output, Diagnostic, Diagnostic> placer;
  private final Problems problems;
  private final boolean checking;
  private final Map<String, Claim> claims = new HashMap<>();
  private final Set<String> reported = new HashSet<>();

  private Portability(
      BiFunction<Output, Diagnostic, Diagnostic> placer, Problems problems, boolean checking) {
    this.placer = placer;
    this.problems = problems;
    this.checking = checking;
  }

  /**
   * Warns of what a build can write here, and macOS or Windows could not hold.
   *
   * @param placer puts a problem at the line that gives an output its path
   */
  public static void warn(
      Map<String, Output> outputs,
      BiFunction<Output, Diagnostic, Diagnostic> placer,
      Problems problems) {
    new Portability(placer, problems, false).inspect(outputs);
  }

  /** As {@link #warn}, but a collision is an error, and so is a file that must be a folder too. */
  public static void check(
      Map<String, Output> outputs,
      BiFunction<Output, Diagnostic, Diagnostic> placer,
      Problems problems) {
    new Portability(placer, problems, true).inspect(outputs);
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
        problems.add(placer.apply(mine.output(), notOnWindows(mine, fault)));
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
        problems.add(placer.apply(mine.output(), differInCase(mine, first).withSeverity(severity)));
      } else if (checking) {
        // A build learns this when it writes.
        problems.add(
            placer.apply(first.output(), OutputPaths.fileAndFolder(first.output(), mine.output())));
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
