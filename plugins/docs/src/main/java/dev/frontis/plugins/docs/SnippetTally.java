package dev.frontis.plugins.docs;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import java.util.HashSet;
import java.util.Set;

/**
 * Limits how much the snippets of one page read over and over. Files that include each other twice,
 * or many long ranges, would otherwise fill the memory.
 */
final class SnippetTally {
  /** Going through a line takes as long as so many characters. */
  static final int PER_LINE = 10;

  /** And so does finding a file. */
  static final int PER_FILE = 300;

  private static final int MOST_CHARACTERS = 2_000_000;

  private final Set<SnippetFile> credited = new HashSet<>();
  private long left = MOST_CHARACTERS;

  /** Lets the page read a file once for nothing, however long it is. */
  void credit(SnippetFile file) {
    if (credited.add(file)) {
      left += file.characters + (long) PER_LINE * file.lines.size();
    }
  }

  void count(long characters, int line) {
    left -= characters;
    if (left < 0) {
      throw new DiagnosticException(
          Diagnostic.error("the snippets of this page repeat more than 2 million characters")
              .at(line, 1)
              .withHint("include each file or range fewer times, or split the page"));
    }
  }
}
