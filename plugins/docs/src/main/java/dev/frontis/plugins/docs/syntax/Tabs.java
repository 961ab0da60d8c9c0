package dev.frontis.plugins.docs.syntax;

import dev.frontis.api.markdown.Block;
import dev.frontis.api.markdown.BlockSyntax;
import dev.frontis.api.markdown.Extent;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tabs as Material for MkDocs writes them: {@code === "Title"}, and an indented body. */
public final class Tabs extends Syntax implements BlockSyntax {
  /** One tab, whose Markdown starts at a line. */
  public record Tab(String title, boolean selected, String body, int line) {}

  /** After the sign, "!" starts a new set and "+" selects the tab. */
  private static final String HEADER = "===([!+]{0,2}) +\"(.*)\"\\s*";

  private static final class Patterns {
    static final Pattern TAB = Pattern.compile(HEADER);
  }

  public Tabs() {
    super("tabs", HEADER, "=== ", "===!", "===+");
  }

  @Override
  public Extent extent(Span opening) {
    return line -> {
      Matcher header = Patterns.TAB.matcher(line);
      return header.matches() && !header.group(1).contains("!")
          ? Extent.Line.INSIDE
          : Extent.indented().next(line);
    };
  }

  @Override
  public void write(Block block, Markup out, Context context) {
    List<String> lines = block.lines();
    List<Tab> tabs = new ArrayList<>();
    int end = lines.size();
    for (int at = end - 1; at >= 0; at--) {
      Matcher header = Patterns.TAB.matcher(lines.get(at));
      if (header.matches()) {
        String body = Lines.join(lines.subList(at + 1, end).stream().map(Lines::outdent).toList());
        tabs.add(
            new Tab(header.group(2), header.group(1).contains("+"), body, block.line() + at + 1));
        end = at;
      }
    }
    Collections.reverse(tabs);
    write(tabs, block, out);
  }

  /**
   * Each tab is a radio button, so the arrow keys work with no script. The group's name must differ
   * from that of any other set, even one in an excerpt that the same page shows.
   */
  public static void write(List<Tab> tabs, Block block, Markup out) {
    int hash = Objects.hash(block.page().path(), block.lines());
    String group = "tabs-" + block.line() + "-" + Integer.toUnsignedString(hash, 36);
    int selected = 0;
    for (int i = 0; i < tabs.size(); i++) {
      selected = tabs.get(i).selected ? i : selected;
    }
    out.html("<div class=\"tabbed-set\" data-docs>\n");
    for (int i = 0; i < tabs.size(); i++) {
      Tab tab = tabs.get(i);
      String id = group + "-" + (i + 1);
      out.html("<input type=\"radio\" name=\"" + group + "\" id=\"" + id + "\"");
      out.html(i == selected ? " checked>" : ">");
      out.html("<label for=\"" + id + "\">").inline(tab.title).html("</label>\n");
      out.html("<div class=\"tabbed-content\">\n").blocks(tab.body, tab.line).html("</div>\n");
    }
    out.html("</div>");
  }
}
