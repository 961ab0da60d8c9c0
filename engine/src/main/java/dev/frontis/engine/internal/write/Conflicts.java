package dev.frontis.engine.internal.write;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.engine.internal.model.Output;
import dev.frontis.engine.internal.plan.OutputPaths;
import dev.frontis.engine.internal.write.Folders.Obstacle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** Finds what stands where an output must go, before a commit changes anything. */
record Conflicts(Destination destination, Folders folders) {
  /** Throws {@link DiagnosticException} with every conflict, if there is any. */
  void refuse(Collection<Output> outputs, Removal removal, List<Stamp> before) throws IOException {
    List<Diagnostic> errors = new ArrayList<>();
    for (Output output : outputs) {
      Output inside = folders.neededBy(output.path());
      if (inside != null) {
        errors.add(OutputPaths.fileAndFolder(output, inside));
      }
    }
    if (errors.isEmpty()) {
      for (Obstacle obstacle : folders.obstacles()) {
        if (!removal.clears(obstacle.path()) && !isOwnFile(obstacle, before)) {
          errors.add(inTheWay(obstacle));
        }
      }
    }
    if (!errors.isEmpty()) {
      errors.sort(Comparator.comparing(Diagnostic::toString));
      throw new DiagnosticException(errors);
    }
  }

  private boolean isOwnFile(Obstacle obstacle, List<Stamp> before) {
    String path = obstacle.path();
    return path.equals(obstacle.wanted().path())
        && Files.isRegularFile(destination.folder().resolve(path), LinkOption.NOFOLLOW_LINKS)
        && before.stream().anyMatch(stamp -> stamp.path().equals(path));
  }

  private Diagnostic inTheWay(Obstacle obstacle) {
    boolean link = Files.isSymbolicLink(destination.folder().resolve(obstacle.path()));
    String why = link ? "is a link, which Frontis does not follow" : "is not Frontis's to delete";
    return Diagnostic.error(
            "cannot write \""
                + obstacle.wanted().path()
                + "\": "
                + destination.shown(obstacle.path())
                + " is in the way, and "
                + why)
        .in(obstacle.wanted().source())
        .withHint("move it out of the destination, or change the permalink");
  }
}
