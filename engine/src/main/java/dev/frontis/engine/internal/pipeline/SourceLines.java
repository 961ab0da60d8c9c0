package dev.frontis.engine.internal.pipeline;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Limits;
import dev.frontis.api.LoaderRegistry;
import dev.frontis.api.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives each problem the text of its line, so that no step has to carry its source around. */
public final class SourceLines {
  private SourceLines() {}

  /** Reads the files that the problems name, as {@code loaders} decode them or else as Unicode. */
  public static List<Diagnostic> add(List<Diagnostic> problems, @Nullable LoaderRegistry loaders) {
    List<Diagnostic> completed = new ArrayList<>();
    String file = "";
    String text = "";
    for (Diagnostic problem : problems) {
      boolean wanted = problem.line() > 0 && problem.excerpt().isEmpty();
      if (wanted && !problem.file().equals(file)) {
        file = problem.file();
        text = read(file, loaders);
      }
      completed.add(wanted ? problem.withExcerptFrom(text) : problem);
    }
    return List.copyOf(completed);
  }

  private static String read(String file, @Nullable LoaderRegistry loaders) {
    try {
      Path path = Path.of(file);
      if (!Files.isRegularFile(path) || Files.size(path) > Limits.FILE_BYTES) {
        return "";
      }
      byte[] bytes = Files.readAllBytes(path);
      return loaders == null ? Text.decode(file, bytes, null) : loaders.decode(file, bytes);
    } catch (IOException | InvalidPathException | DiagnosticException e) {
      return ""; // The problem is still reported, without its line.
    }
  }
}
