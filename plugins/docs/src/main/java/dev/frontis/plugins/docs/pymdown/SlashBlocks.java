package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.markdown.Block;
import dev.frontis.api.markdown.BlockSyntax;
import dev.frontis.api.markdown.Extent;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.plugins.docs.syntax.Fences;
import dev.frontis.plugins.docs.syntax.Lines;
import dev.frontis.plugins.docs.syntax.Syntax;
import dev.frontis.plugins.docs.syntax.Tabs;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The blocks between lines of slashes, such as {@code /// note | Title} up to {@code ///}. */
final class SlashBlocks extends Syntax implements BlockSyntax {
  /** Writes one kind of block. */
  interface Writer {
    /** Returns false, with nothing written, if the argument is not one that the kind takes. */
    boolean write(BlockParts parts, Markup out);
  }

  private static final String TAB = "tab";

  private final Map<String, Writer> writers;

  SlashBlocks(Map<String, Writer> writers, boolean tabs) {
    super("blocks", "(?i)(/{3,}+) *+(" + names(writers, tabs) + ") *+(?:(\\|) *+(.*+))?", "///");
    this.writers = writers;
  }

  private static String names(Map<String, Writer> writers, boolean tabs) {
    List<String> names = new ArrayList<>(tabs ? List.of(TAB) : List.of());
    writers.keySet().forEach(name -> names.add(Pattern.quote(name)));
    return String.join("|", names);
  }

  /**
   * Follows the lines of a block. A tab goes on past its closer if another follows, as they make
   * one set.
   */
  private static final class Following implements Extent {
    private static final Pattern HEADER =
        Pattern.compile("(/{3,}+) *+([\\w-]++) *+(?:\\| *+(.*+))?");

    private final Fences fences = new Fences();
    private final Deque<String> open = new ArrayDeque<>();
    private final boolean tab;

    Following(String slashes, boolean tab) {
      open.push(slashes);
      this.tab = tab;
    }

    @Override
    public Line next(String line) {
      String text = line.strip();
      Matcher header = HEADER.matcher(text);
      if (open.isEmpty()) {
        if (!Lines.isIndented(line) && header.matches() && header.group(2).equalsIgnoreCase(TAB)) {
          open.push(header.group(1));
        }
        return text.isEmpty() || !open.isEmpty() ? Line.INSIDE : Line.OUTSIDE;
      }
      if (fences.isCode(line) || Lines.isIndented(line)) {
        return Line.INSIDE;
      }
      // Only a block with as many slashes could be taken for this one's end.
      if (header.matches() && header.group(1).equals(open.peek())) {
        open.push(header.group(1));
      } else if (text.equals(open.peek())) {
        open.pop();
      }
      return open.isEmpty() && !tab ? Line.CLOSING : Line.INSIDE;
    }
  }

  @Override
  public Extent extent(Span opening) {
    return new Following(opening.group(1), opening.group(2).equalsIgnoreCase(TAB));
  }

  @Override
  public void write(Block block, Markup out, Context context) {
    Writer writer = writers.get(block.group(2).toLowerCase(Locale.ROOT));
    if (writer == null) {
      writeTabs(block, out, context);
      return;
    }
    List<String> lines = block.lines();
    boolean closed = isClosed(block, extent(block));
    if (!closed) {
      warnUnclosed(
          block, block.line(), block.group(1) + " " + block.group(2), block.group(1), context);
    }
    List<String> inside = lines.subList(1, lines.size() - (closed ? 1 : 0));
    String argument = block.group(3).isEmpty() ? null : block.group(4);
    if (!writer.write(BlockParts.of(argument, inside, block.line() + 1, context), out)) {
      out.html("<p>")
          .text(block.group(0))
          .html("</p>\n")
          .blocks(Lines.join(inside), block.line() + 1);
      if (mayWarn(block)) {
        context.report(
            Diagnostic.warning("\"" + block.group(0) + "\" cannot be read, and is shown as text")
                .withHint("correct what follows the bar; a selector looks like div.wide#top"));
      }
    }
  }

  private void writeTabs(Block block, Markup out, Context context) {
    List<Tabs.Tab> tabs = new ArrayList<>();
    List<String> lines = block.lines();
    for (int at = 0; at < lines.size(); at++) {
      Matcher header = Following.HEADER.matcher(lines.get(at).strip());
      if (!header.matches()) {
        continue;
      }
      int first = at + 1;
      Extent one = new Following(header.group(1), false);
      do {
        at++;
      } while (at < lines.size() && one.next(lines.get(at)) != Extent.Line.CLOSING);
      if (at == lines.size()) {
        warnUnclosed(
            block, block.line() + first - 1, header.group(1) + " tab", header.group(1), context);
      }
      String title = Objects.requireNonNullElse(header.group(3), "Tab");
      BlockParts parts =
          BlockParts.of(title, lines.subList(first, at), block.line() + first, context);
      if (parts.options().flag("new", false) && !tabs.isEmpty()) {
        Tabs.write(tabs, block, out);
        tabs = new ArrayList<>();
      }
      tabs.add(
          new Tabs.Tab(title, parts.options().flag("select", false), parts.body(), parts.line()));
    }
    Tabs.write(tabs, block, out);
  }
}
