package dev.frontis.markdown.internal.gfm;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Numbers footnotes as they are referred to. The markup is kramdown's, which themes style. */
public final class Footnotes {
  private static final class Use {
    final String name;
    final int number;
    int references;

    Use(String name, int number) {
      this.name = name;
      this.number = number;
    }

    void writeReferenceId(Output out, String separator, int reference) {
      out.raw("fnref").text(separator).text(name);
      if (reference > 0) {
        out.raw(":" + reference);
      }
    }
  }

  private final Map<String, Use> byName = new HashMap<>();
  private final List<Use> used = new ArrayList<>();

  private final String separator;
  private final String label;
  private final String back;
  private final String backTitle;

  public Footnotes() {
    separator = ":";
    label = "{}";
    back = "&#8617;";
    backTitle = "";
  }

  Footnotes(PythonWriting.Notes options) {
    separator = options.separator();
    label = options.label();
    back = options.back();
    backTitle = options.backTitle();
  }

  /** Gives notes their numbers and their places in the list, whether or not the text marks them. */
  void include(Collection<String> names) {
    for (String name : names) {
      use(name);
    }
  }

  private Use use(String name) {
    Use use = byName.get(name);
    if (use == null) {
      use = new Use(name, used.size() + 1);
      byName.put(name, use);
      used.add(use);
    }
    return use;
  }

  /** Returns the HTML of a reference to a note, given its label as its definition spells it. */
  public String reference(String name) {
    Use use = use(name);
    Output out = new Output(128);
    use.writeReferenceId(out.raw("<sup id=\""), separator, use.references++);
    out.raw("\"><a href=\"#fn").text(separator).text(name);
    out.raw("\" class=\"footnote\" role=\"doc-noteref\">");
    out.text(label.replace("{}", Integer.toString(use.number))).raw("</a></sup>");
    return out.toString();
  }

  boolean isEmpty() {
    return used.isEmpty();
  }

  /**
   * Returns the notes that were referred to, including from other notes.
   *
   * @param bodyOf gives the HTML of a note by its name
   */
  public String list(UnaryOperator<String> bodyOf) {
    if (used.isEmpty()) {
      return "";
    }
    // All bodies come first, as a later one may add a reference that an earlier links back to.
    List<String> bodies = new ArrayList<>();
    while (bodies.size() < used.size()) {
      bodies.add(bodyOf.apply(used.get(bodies.size()).name));
    }
    Output out = new Output(1024).raw("<div class=\"footnotes\" role=\"doc-endnotes\">\n<ol>\n");
    for (Use use : used) {
      String body = bodies.get(use.number - 1);
      out.raw("<li id=\"fn").text(separator).text(use.name).raw("\">\n");
      if (body.endsWith("</p>\n")) {
        out.raw(body.substring(0, body.length() - 5)).raw('\u00a0');
      } else {
        out.raw(body).raw("<p>");
      }
      for (int i = 0; i < use.references; i++) {
        use.writeReferenceId(out.raw(i == 0 ? "<a href=\"#" : "\u00a0<a href=\"#"), separator, i);
        if (!backTitle.isEmpty()) {
          out.raw("\" title=\"").text(backTitle.replace("{}", Integer.toString(use.number)));
        }
        out.raw("\" class=\"reversefootnote\" role=\"doc-backlink\">").raw(back);
        out.raw(i == 0 ? "</a>" : "<sup>" + (i + 1) + "</sup></a>");
      }
      out.raw("</p>\n</li>\n");
    }
    return out.raw("</ol>\n</div>\n").toString();
  }
}
