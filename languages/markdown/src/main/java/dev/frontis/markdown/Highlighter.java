package dev.frontis.markdown;

import dev.frontis.markdown.internal.highlight.Fences;
import dev.frontis.markdown.internal.highlight.Languages;
import dev.frontis.markdown.internal.highlight.Spans;
import java.util.Set;

/**
 * Highlights source code with the markup, class names and language names of Rouge, so that
 * stylesheets written for Rouge or Pygments apply.
 *
 * <p>Immutable and thread-safe; a lexer is loaded when its language is first used. No method takes
 * or returns null. Every result holds all of the code, escaped. Language names ignore case.
 */
public final class Highlighter {
  private Highlighter() {}

  /** Returns a highlighter for the built-in languages. */
  public static Highlighter create() {
    return new Highlighter();
  }

  /**
   * Whether Rouge has a language of this name. Blocks in such a language get Rouge's wrapper, even
   * where there is no lexer to colour them.
   */
  public boolean knows(String language) {
    return Languages.isKnown(language);
  }

  /** Returns the code as {@code span} elements and text; only text, if there is no lexer. */
  public String spans(String code, String language) {
    return Spans.of(code, language);
  }

  /**
   * Returns a fenced block as Jekyll writes it. A language that is not {@linkplain #knows known}
   * gives {@code <pre><code class="language-NAME">} around the text, for a script to find.
   */
  public String block(String code, String language, boolean lineNumbers) {
    return Fences.of(code, language, lineNumbers);
  }

  /**
   * Returns all that the {@code highlight} tag of Jekyll writes: a {@code figure} around the code,
   * less the line ends at its start and end.
   *
   * @param markedLines lines, counted from 1, to put inside a {@code span} of class {@code hll}
   */
  public String figure(
      String code, String language, boolean lineNumbers, Set<Integer> markedLines) {
    return Fences.figure(code, language, lineNumbers, markedLines, text -> spans(text, language));
  }
}
