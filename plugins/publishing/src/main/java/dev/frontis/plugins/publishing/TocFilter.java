package dev.frontis.plugins.publishing;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.LiquidFilter;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code {{ content | toc }}}: nested lists of links to the headings; "" for fewer than two. */
final class TocFilter implements LiquidFilter {
  @Override
  public String name() {
    return "toc";
  }

  @Override
  public Object apply(@Nullable Object input, List<@Nullable Object> arguments, Context context) {
    int usual =
        Loose.count(context.config().get("navigation.toc_depth"), "navigation.toc_depth", 3);
    int deepest =
        Loose.count(arguments.isEmpty() ? null : arguments.get(0), "the toc level", usual);
    List<Heading> headings = new ArrayList<>();
    for (Heading heading : Heading.labelled(context.html(Loose.orEmpty(input)))) {
      boolean inRange = heading.level() >= 2 && heading.level() <= deepest;
      if (inRange && heading.listed() && !heading.text().isEmpty()) {
        headings.add(heading);
      }
    }
    if (headings.size() < 2) {
      return "";
    }
    StringBuilder out = new StringBuilder(headings.size() * 80);
    list(headings, 0, 0, out);
    return out.toString();
  }

  /** Writes the run of headings deeper than {@code parent}, and returns where it ends. */
  private static int list(List<Heading> headings, int from, int parent, StringBuilder out) {
    int at = from;
    while (at < headings.size() && headings.get(at).level() > parent) {
      Heading heading = headings.get(at);
      out.append(at == from ? "<ol>" : "")
          .append("<li><a href=\"#")
          .append(Escapes.percentEncode(heading.id(), "-._~:"))
          .append("\">")
          .append(Escapes.html(heading.text()))
          .append("</a>");
      at = list(headings, at + 1, heading.level(), out);
      out.append("</li>");
    }
    out.append(at == from ? "" : "</ol>");
    return at;
  }
}
