package dev.frontis.plugins.docs;

import dev.frontis.api.markdown.Block;
import dev.frontis.api.markdown.BlockSyntax;
import dev.frontis.api.markdown.Extent;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Loose;
import dev.frontis.plugins.docs.syntax.Fences;
import dev.frontis.plugins.docs.syntax.Lines;
import dev.frontis.plugins.docs.syntax.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Python-Markdown's md_in_html: Markdown inside an element that has the attribute "markdown". */
final class MarkdownInHtml extends Syntax implements BlockSyntax {
  /** Elements whose content is read as the inside of a paragraph. */
  private static final String SPANS = "address|dd|dt|h[1-6]|legend|li|p|summary|td|th";

  private static final int MOST_INDENTS = 20;

  private static final String START =
      "<(?=[^>]*+>)("
          + SPANS
          + "|article|aside|blockquote|center|details|div|dl|fieldset|figcaption|figure|footer|form|header|main|nav|ol|section|table|tbody|tfoot|thead|tr|ul)"
          + "((?:\\s[^>]*?)?)\\smarkdown(?:=[\"']?(\\w*+)[\"']?)?((?:\\s[^>]*+)?)>";

  MarkdownInHtml() {
    super("md_in_html", "(?s)" + START + ".*", "<");
  }

  private static final class Patterns {
    static final Pattern START = Pattern.compile("\\s*+" + MarkdownInHtml.START);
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
    int closing(String line, int from) {
      if ((from == 0 && fences.isCode(line)) || line.indexOf('<', from) < 0) {
        return -1;
      }
      Matcher tag = Patterns.TAG.matcher(line).region(from, line.length());
      while (tag.find()) {
        open += !name.equals(tag.group(2)) ? 0 : tag.group(1).isEmpty() ? 1 : -1;
        if (open == 0) {
          return tag.start();
        }
      }
      return -1;
    }
  }

  /** The parts of a start tag that asks for Markdown. */
  private record Start(String tag, String attributes, String mode, int end) {
    /** Returns the one that is at an index of a line, after any spaces, or null. */
    static @Nullable Start at(String line, int index) {
      Matcher it = Patterns.START.matcher(line).region(index, line.length());
      return it.lookingAt()
          ? new Start(it.group(1), it.group(2) + it.group(4), Loose.orEmpty(it.group(3)), it.end())
          : null;
    }
  }

  /** An element, with its lines from the one of the block that has the number {@code first}. */
  private record Element(Start start, int first, List<String> lines) {}

  /** Elements in a row, of which each starts in the line where the one before ends. */
  private static final class Row implements Extent {
    final List<Element> elements = new ArrayList<>();

    /** The text after the last end tag, or null while an element is open. */
    @Nullable String rest;

    private Depth depth = new Depth("");
    private int number;

    Row(String first) {
      read(first, open(first, 0));
    }

    @Override
    public Line next(String line) {
      if (rest != null) {
        return Line.OUTSIDE;
      }
      number++;
      read(line, 0);
      return rest == null ? Line.INSIDE : Line.CLOSING;
    }

    private int open(String line, int index) {
      Start start = Start.at(line, index);
      if (start == null) {
        rest = line.substring(index).strip();
        return index;
      }
      elements.add(new Element(start, number, new ArrayList<>()));
      depth = new Depth(start.tag);
      return start.end;
    }

    private void read(String line, int index) {
      for (int from = index; rest == null; ) {
        int end = depth.closing(line, from);
        elements
            .get(elements.size() - 1)
            .lines
            .add(line.substring(from, end < 0 ? line.length() : end));
        if (end < 0) {
          return;
        }
        int bracket = line.indexOf('>', end);
        from = open(line, bracket < 0 ? line.length() : bracket + 1);
      }
    }
  }

  @Override
  public Extent extent(Span opening) {
    return new Row(opening.group(0));
  }

  @Override
  public void write(Block block, Markup out, Context context) {
    Row row = new Row(block.lines().get(0));
    block.lines().stream().skip(1).forEach(row::next);
    for (int index = 0; index < row.elements.size(); index++) {
      Element element = row.elements.get(index);
      String tag = element.start.tag;
      int line = block.line() + element.first;
      boolean unclosed = row.rest == null && index == row.elements.size() - 1;
      if (unclosed) {
        warnUnclosed(block, line, "<" + tag + " markdown>", "</" + tag + ">", context);
      }
      out.html("<" + tag + element.start.attributes + " data-docs>");
      // All that follows an unclosed element is inside it, and must not run into one paragraph.
      content(element, unclosed ? "block" : element.start.mode, line, out);
      out.html("</" + tag + ">");
    }
    out.inline(Loose.orEmpty(row.rest));
  }

  private static void content(Element element, String mode, int line, Markup out) {
    List<String> lines = element.lines;
    if (mode.equals("0")) {
      out.html(Lines.join(lines));
    } else if (mode.equals("span")
        || (Patterns.HOLDS_SPANS.matcher(element.start.tag).matches() && !mode.equals("block"))) {
      out.inline(lines.stream().map(String::strip).collect(Collectors.joining("\n")).strip());
    } else {
      out.blocks(Lines.join(atMargin(withoutIndentedTags(lines))), line);
    }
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

  /** HTML, and text right below a tag, is often indented, which must not turn it into code. */
  private static List<String> withoutIndentedTags(List<String> lines) {
    String first = lines.stream().filter(line -> !line.isBlank()).findFirst().orElse("");
    boolean belowTag = lines.size() > 1 && lines.get(0).isBlank() && !lines.get(1).isBlank();
    if (!belowTag && !first.stripLeading().startsWith("<")) {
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
