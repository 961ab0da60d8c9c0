package dev.frontis.engine.internal.read;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.FrontMatter;
import java.util.List;

/**
 * A text file, split by the loader that claimed it.
 *
 * @param loader its name, or "" if the file has no front matter
 * @param header the front matter as it was written, less its delimiters
 * @param overlaps warnings, with no file, about other loaders that claim it too
 */
public record Page(
    String shown,
    String loader,
    FrontMatter data,
    String header,
    String content,
    int contentLine,
    List<Diagnostic> warnings,
    List<Diagnostic> overlaps) {

  boolean hasFrontMatter() {
    return !loader.isEmpty();
  }
}
