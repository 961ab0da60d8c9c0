package dev.frontis.engine.internal.check;

import dev.frontis.api.Diagnostic;
import dev.frontis.engine.internal.support.Problems;
import dev.frontis.engine.internal.write.Output;
import dev.frontis.engine.internal.write.OutputPaths;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** Finds outputs that have different paths and yet cannot all be written, on some system or any. */
final class Collisions {
  private record Claim(String spelling, Output output, boolean file) {}

  private Collisions() {}

  /** {@code placer} puts a problem at the line that gives an output its path. */
  static void check(
      Map<String, Output> outputs,
      BiFunction<Output, Diagnostic, Diagnostic> placer,
      Problems problems) {
    Map<String, Claim> claims = new HashMap<>();
    Set<String> reported = new HashSet<>();
    for (Output output : new TreeMap<>(outputs).values()) {
      String path = output.path();
      for (int end = 0; end < path.length(); ) {
        int slash = path.indexOf('/', end + 1);
        end = slash < 0 ? path.length() : slash;
        Claim mine = new Claim(path.substring(0, end), output, slash < 0);
        Claim first = claims.putIfAbsent(OutputPaths.fold(mine.spelling()), mine);
        if (first != null && (first.file() || !first.spelling().equals(mine.spelling()))) {
          if (reported.add(mine.spelling())) {
            boolean same = first.spelling().equals(mine.spelling());
            problems.add(
                same
                    ? placer.apply(
                        first.output(), OutputPaths.fileAndFolder(first.output(), output))
                    : placer.apply(output, differInCase(mine, first)));
          }
          break;
        }
      }
    }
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
