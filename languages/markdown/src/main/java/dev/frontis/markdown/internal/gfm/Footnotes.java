package dev.frontis.markdown.internal.gfm;

import dev.frontis.markdown.internal.block.Footnote;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Numbers footnotes as they are referred to. The markup is kramdown's, which themes style. */
final class Footnotes {
  private static final class Use {
    final Footnote note;
    final int number;
    int references;

    Use(Footnote note, int number) {
      this.note = note;
      this.number = number;
    }

    void writeReferenceId(Output out, int reference) {
      out.raw("fnref:").text(note.name());
      if (reference > 0) {
        out.raw(":" + reference);
      }
    }
  }

  private final Map<String, Footnote> defined;
  private final Map<String, Use> byLabel = new HashMap<>();
  private final List<Use> used = new ArrayList<>();

  Footnotes(Map<String, Footnote> defined) {
    this.defined = defined;
  }

  void writeReference(Output out, String label) {
    Use use = byLabel.get(label);
    if (use == null) {
      use = new Use(Objects.requireNonNull(defined.get(label)), used.size() + 1);
      byLabel.put(label, use);
      used.add(use);
    }
    use.writeReferenceId(out.raw("<sup id=\""), use.references++);
    out.raw("\"><a href=\"#fn:").text(use.note.name());
    out.raw("\" class=\"footnote\" role=\"doc-noteref\">" + use.number + "</a></sup>");
  }

  /** Writes the notes that were referred to, including from other notes. */
  void writeAll(Output out, BlockWriter blocks) {
    if (used.isEmpty()) {
      return;
    }
    // All bodies come first, as a later one may add a reference that an earlier links back to.
    List<String> bodies = new ArrayList<>();
    out.line().raw("<div class=\"footnotes\" role=\"doc-endnotes\">\n<ol>\n");
    while (bodies.size() < used.size()) {
      int start = out.length();
      blocks.footnote(used.get(bodies.size()).note);
      bodies.add(out.cut(start));
    }
    for (Use use : used) {
      String body = bodies.get(use.number - 1);
      out.raw("<li id=\"fn:").text(use.note.name()).raw("\">\n");
      if (body.endsWith("</p>\n")) {
        out.raw(body.substring(0, body.length() - 5)).raw('\u00a0');
      } else {
        out.raw(body).raw("<p>");
      }
      for (int i = 0; i < use.references; i++) {
        use.writeReferenceId(out.raw(i == 0 ? "<a href=\"#" : "\u00a0<a href=\"#"), i);
        out.raw("\" class=\"reversefootnote\" role=\"doc-backlink\">&#8617;");
        out.raw(i == 0 ? "</a>" : "<sup>" + (i + 1) + "</sup></a>");
      }
      out.raw("</p>\n</li>\n");
    }
    out.raw("</ol>\n</div>\n");
  }
}
