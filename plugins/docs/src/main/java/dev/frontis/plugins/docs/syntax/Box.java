package dev.frontis.plugins.docs.syntax;

import dev.frontis.api.markdown.Markup;
import java.util.Locale;

/**
 * A note set apart from the text, in whichever syntax it was written. The markup is that of
 * Material for MkDocs, so that a project's own styles find it.
 *
 * @param classes the kind, and any other classes
 * @param title Markdown; empty for none
 */
public record Box(String classes, String title, Fold fold) {
  /** Whether the reader can fold the box away, and how it starts. */
  public enum Fold {
    NEVER,
    CLOSED,
    OPEN
  }

  /** Returns the title that a box of these classes has if it is given none. */
  public static String titleOf(String classes) {
    String kind = classes.strip().split(" ", 2)[0];
    return kind.isEmpty()
        ? "Details"
        : kind.substring(0, 1).toUpperCase(Locale.ROOT)
            + kind.substring(1).toLowerCase(Locale.ROOT);
  }

  /** Writes the box around Markdown that starts at a line. */
  public void write(Markup out, String body, int line) {
    boolean folds = fold != Fold.NEVER;
    out.html(folds ? "<details class=\"admonition " : "<div class=\"admonition ");
    out.text(classes.toLowerCase(Locale.ROOT));
    out.html(fold == Fold.OPEN ? "\" data-docs open>\n" : "\" data-docs>\n");
    if (folds) {
      out.html("<summary>").inline(title.isEmpty() ? titleOf(classes) : title).html("</summary>\n");
    } else if (!title.isEmpty()) {
      out.html("<p class=\"admonition-title\">").inline(title).html("</p>\n");
    }
    out.blocks(body, line).html(folds ? "</details>" : "</div>");
  }
}
