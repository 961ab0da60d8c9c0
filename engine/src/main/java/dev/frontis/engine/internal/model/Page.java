package dev.frontis.engine.internal.model;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import java.util.List;

/**
 * A text file, split by the loader that claimed it.
 *
 * @param loader its name, or "" if the file has no front matter
 * @param header the front matter as it was written, less its delimiters
 * @param crLf whether its lines ended in CR LF, which {@code content} has as LF
 * @param overlaps warnings, with no file, about other loaders that claim it too
 */
public record Page(
    String shown,
    String loader,
    FrontMatter data,
    String header,
    String content,
    int contentLine,
    boolean crLf,
    List<Diagnostic> warnings,
    List<Diagnostic> overlaps) {

  public boolean hasFrontMatter() {
    return !loader.isEmpty();
  }
}
