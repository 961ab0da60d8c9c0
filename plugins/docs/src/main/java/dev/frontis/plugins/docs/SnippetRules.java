package dev.frontis.plugins.docs;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.SiteFile;
import java.util.Optional;

/** What a {@link SnippetReader} does where Frontis's own snippets and those of MkDocs differ. */
interface SnippetRules {
  /**
   * Finds the file that a marker names.
   *
   * @throws DiagnosticException if the path leads out of the project
   */
  Optional<SiteFile> find(String path);

  /** Returns the hint for a file that is not found. */
  String whereToLook();

  String text(SiteFile file);

  /** Returns whether a section or a range loses the indentation that its lines share. */
  boolean outdentsParts();

  /** Returns whether the result is searched for markers once more, so that escapes must stay. */
  boolean isReadAgain();

  /**
   * Lets the page go on without a snippet, or throws the problem.
   *
   * @param inItself whether the snippet is there, and would include itself
   */
  void skip(DiagnosticException problem, boolean inItself);
}
