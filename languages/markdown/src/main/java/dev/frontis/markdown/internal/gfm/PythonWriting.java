package dev.frontis.markdown.internal.gfm;

import dev.frontis.markdown.internal.python.PythonRules;
import dev.frontis.markdown.internal.python.Toc;

/** What the writers need of a site's extensions of Python-Markdown, worked out once. */
record PythonWriting(PythonRules rules, Toc toc, Smarty smarty, Notes notes) {
  /**
   * The options of the extension {@code footnotes}. In a label and a title, {@code {}} stands for
   * the note's number.
   *
   * @param marker the paragraph that the notes replace
   * @param separator stands in an id between "fn" and the note's name
   * @param back the HTML of the link from a note to its mark
   */
  record Notes(
      String marker,
      boolean inOrderOfDefinition,
      String separator,
      String label,
      String back,
      String backTitle) {}

  static PythonWriting of(PythonRules rules) {
    Notes notes =
        new Notes(
            rules.footnotes
                ? rules.text("footnotes", "PLACE_MARKER", "///Footnotes Go Here///")
                : "",
            rules.flag("footnotes", "USE_DEFINITION_ORDER", true),
            rules.text("footnotes", "SEPARATOR", ":"),
            rules.text("footnotes", "SUPERSCRIPT_TEXT", "{}"),
            rules.text("footnotes", "BACKLINK_TEXT", "&#8617;"),
            rules.text("footnotes", "BACKLINK_TITLE", "").replace("%d", "{}"));
    return new PythonWriting(rules, Toc.of(rules), Smarty.of(rules), notes);
  }
}
