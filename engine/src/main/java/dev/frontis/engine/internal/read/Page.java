package dev.frontis.engine.internal.read;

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

  /** Jekyll takes the blank lines after front matter for part of it. */
  Page withoutOpeningBlankLines() {
    int blank = hasFrontMatter() ? blankLines(content) : 0;
    int start = 0;
    for (int i = 0; i < blank; i++) {
      start = content.indexOf('\n', start) + 1;
    }
    return blank == 0
        ? this
        : new Page(
            shown,
            loader,
            data,
            header,
            content.substring(start),
            contentLine + blank,
            crLf,
            warnings,
            overlaps);
  }

  /** Returns how many blank lines open a text. */
  static int blankLines(String text) {
    int lines = 0;
    for (int i = 0; i < text.length() && text.charAt(i) <= ' '; i++) {
      lines += text.charAt(i) == '\n' ? 1 : 0;
    }
    return lines;
  }

  boolean hasFrontMatter() {
    return !loader.isEmpty();
  }
}
