package dev.frontis.plugins.publishing;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import java.util.ArrayList;
import java.util.List;

/** A heading that can be linked to. It spans {@code start} to {@code end} of its HTML. */
record Heading(int level, String id, String text, boolean listed, int start, int end) {
  static List<Heading> allIn(Html html) {
    return allIn(html, false);
  }

  /** Returns the headings, each with the shorter text that it may have for a table of contents. */
  static List<Heading> labelled(Html html) {
    return allIn(html, true);
  }

  private static List<Heading> allIn(Html html, boolean labelled) {
    List<Heading> headings = new ArrayList<>();
    for (HtmlElement it : html.outline()) {
      String id = it.attribute("id");
      if (id != null && !id.isBlank()) {
        String label = labelled ? it.attribute("data-toc-label") : null;
        String text = label != null ? Html.of(label).text() : html.words(it.start(), it.end());
        int level = it.tag().charAt(1) - '0';
        headings.add(
            new Heading(level, id.strip(), text, !it.hasClass("no_toc"), it.start(), it.end()));
      }
    }
    return headings;
  }
}
