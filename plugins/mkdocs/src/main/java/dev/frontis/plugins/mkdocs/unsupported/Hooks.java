package dev.frontis.plugins.mkdocs.unsupported;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Loose;
import dev.frontis.plugins.mkdocs.pages.ProjectFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the scripts under {@code hooks} look for in pages, as far as their text tells.
 *
 * @param scripts the text of those that are given pages, without the backslashes of its patterns
 * @param sought the texts that they replace or test for, word for word
 */
record Hooks(String scripts, List<String> sought) {
  private static final Pattern GETS_PAGES =
      Pattern.compile(
          "\\bon_(?:page_(?:markdown|content|read_source|context)|post_page|pre_page)\\b"
              + "|markdown_extensions");
  private static final String TEXT = "[\"']([^\"'\\\\\\n]{4,}+)[\"']";
  private static final Pattern SOUGHT =
      Pattern.compile(
          "\\.replace\\(\\s*+" + TEXT + "|" + TEXT + " (?:not )?in (?:markdown|html|content)");

  /** Returns null if a script cannot be read, and so may look for anything. */
  static @Nullable Hooks read(Context context) {
    StringBuilder scripts = new StringBuilder();
    List<String> sought = new ArrayList<>();
    for (String path : Loose.texts(context.config().get("mkdocs.hooks"))) {
      String script = textOf(path, context);
      if (script == null) {
        return null;
      }
      if (GETS_PAGES.matcher(script).find()) {
        scripts.append(script.replace("\\", "")).append('\n');
        Matcher text = SOUGHT.matcher(script);
        while (text.find()) {
          sought.add(text.group(text.group(1) == null ? 2 : 1));
        }
      }
    }
    return new Hooks(scripts.toString(), sought);
  }

  private static @Nullable String textOf(String path, Context context) {
    try {
      SiteFile file = ProjectFiles.find(ProjectFiles.fromConfig(path, context), context);
      return file == null ? null : file.text();
    } catch (DiagnosticException e) {
      return null;
    }
  }

  /** Returns whether a page has text that a script names; {@code marks} finds the usual kinds. */
  boolean wouldChange(String page, Matcher marks) {
    while (marks.find()) {
      // A pattern spells the spaces of a comment, and the letter after a sign, in its own way.
      String mark = marks.group().strip().replaceFirst("^<!-- ?|(?<=^!!|^<\\?)\\w$|[(]$", "");
      if (scripts.contains(mark)) {
        return true;
      }
    }
    return sought.stream().anyMatch(page::contains);
  }
}
