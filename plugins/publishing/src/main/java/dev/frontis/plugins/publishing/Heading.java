package dev.frontis.plugins.publishing;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import java.util.ArrayList;
import java.util.List;

/** A heading that can be linked to. It spans {@code start} to {@code end} of its HTML. */
record Heading(int level, String id, String text, boolean listed, int start, int end) {
  static List<Heading> allIn(Html html) {
    List<Heading> headings = new ArrayList<>();
    for (HtmlElement it : html.outline()) {
      String id = it.attribute("id");
      if (id != null && !id.isBlank()) {
        String text = html.words(it.start(), it.end());
        int level = it.tag().charAt(1) - '0';
        headings.add(
            new Heading(level, id.strip(), text, !it.hasClass("no_toc"), it.start(), it.end()));
      }
    }
    return headings;
  }
}
