package dev.frontis.plugins.docs;

import dev.frontis.api.markdown.Block;
import dev.frontis.api.markdown.BlockSyntax;
import dev.frontis.api.markdown.Extent;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.plugins.docs.syntax.Fences;
import dev.frontis.plugins.docs.syntax.Lines;
import dev.frontis.plugins.docs.syntax.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Python-Markdown's md_in_html: Markdown inside an element that has the attribute "markdown". */
final class MarkdownInHtml extends Syntax implements BlockSyntax {
  /** Elements whose content is read as the inside of a paragraph. */
  private static final String SPANS = "address|dd|dt|h[1-6]|legend|li|p|summary|td|th";

  private static final int MOST_INDENTS = 20;

  MarkdownInHtml() {
    super(
        "md_in_html",
        "(?s)<(?=[^>]*+>)("
            + SPANS
            + "|article|aside|blockquote|center|details|div|dl|fieldset|figcaption|figure|footer|form|header|main|nav|ol|section|table|tbody|thead|tr|ul)"
            + "((?:\\s[^>]*?)?)\\smarkdown(?:=[\"']?(\\w*+)[\"']?)?((?:\\s[^>]*+)?)>(.*)",
        "<");
  }

  private static final class Patterns {
    static final Pattern TAG = Pattern.compile("`[^`]*+`|<(/?)(\\w++)(?=[\\s>]|$)");
    static final Pattern INDENTED = Pattern.compile(" {1,3}<\\w[^>]*\\smarkdown");
    static final Pattern HOLDS_SPANS = Pattern.compile(SPANS);
  }

  /** Counts the start and end tags of one name, outside code. */
  private static final class Depth {
    private final String name;
    private final Fences fences = new Fences();
    int open = 1;

    Depth(String name) {
      this.name = name;
    }

    /** Returns where in the line the element's own end tag starts, or -1. */
    int closing(String line) {
      if (fences.isCode(line) || line.indexOf('<') < 0) {
        return -1;
      }
      Matcher tag = Patterns.TAG.matcher(line);
      while (tag.find()) {
        open += !name.equals(tag.group(2)) ? 0 : tag.group(1).isEmpty() ? 1 : -1;
        if (open == 0) {
          return tag.start();
        }
      }
      return -1;
    }
  }

  @Override
  public Extent extent(Span opening) {
    Depth depth = new Depth(opening.group(1));
    return depth.closing(opening.group(5)) >= 0
        ? Extent.oneLine()
        : line -> depth.closing(line) >= 0 ? Extent.Line.CLOSING : Extent.Line.INSIDE;
  }

  @Override
  public void write(Block block, Markup out, Context context) {
    String tag = block.group(1);
    List<String> lines = new ArrayList<>(block.lines());
    lines.set(0, block.group(5));
    Depth depth = new Depth(tag);
    int end = -1;
    for (String line : lines) {
      end = depth.closing(line);
    }
    if (end < 0) {
      warnUnclosed(block, block.line(), "<" + tag + " markdown>", "</" + tag + ">", context);
    }
    String last = lines.get(lines.size() - 1);
    lines.set(lines.size() - 1, end < 0 ? last : last.substring(0, end));
    out.html("<" + tag + block.group(2) + block.group(4) + " data-docs>");
    // All that follows an unclosed element is inside it, and must not run into one paragraph.
    String mode = end < 0 ? "block" : block.group(3);
    if (mode.equals("0")) {
      out.html(Lines.join(lines));
    } else if (mode.equals("span")
        || (Patterns.HOLDS_SPANS.matcher(tag).matches() && !mode.equals("block"))) {
      out.inline(lines.stream().map(String::strip).collect(Collectors.joining("\n")).strip());
    } else {
      out.blocks(Lines.join(atMargin(withoutIndentedTags(lines))), block.line());
    }
    out.html("</" + tag + ">");
    int after = end < 0 ? 0 : last.indexOf('>', end) + 1;
    out.inline(after == 0 ? "" : last.substring(after).strip());
  }

  /** An inner element is often indented while its Markdown is not, which must keep its columns. */
  private static List<String> atMargin(List<String> lines) {
    Fences fences = new Fences();
    List<String> moved = new ArrayList<>();
    for (String line : lines) {
      boolean inner =
          !fences.isCode(line)
              && line.startsWith(" ")
              && Patterns.INDENTED.matcher(line).lookingAt();
      moved.add(inner ? line.stripLeading() : line);
    }
    return moved;
  }

  /** HTML is often indented inside its parent, which must not turn it into code. */
  private static List<String> withoutIndentedTags(List<String> lines) {
    String first = lines.stream().filter(line -> !line.isBlank()).findFirst().orElse("");
    if (!first.stripLeading().startsWith("<")) {
      return lines;
    }
    int levels = 0;
    for (; levels < MOST_INDENTS && Lines.isIndented(first); levels++) {
      first = Lines.outdent(first);
    }
    List<String> moved = new ArrayList<>();
    for (String line : lines) {
      String rest = line;
      for (int level = 0; level < levels; level++) {
        rest = Lines.outdent(rest);
      }
      moved.add(rest);
    }
    return moved;
  }
}
