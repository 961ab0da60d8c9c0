package dev.frontis.plugins.docs;

import dev.frontis.api.markdown.Block;
import dev.frontis.api.markdown.BlockSyntax;
import dev.frontis.api.markdown.Extent;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.plugins.docs.syntax.Box;
import dev.frontis.plugins.docs.syntax.Fences;
import dev.frontis.plugins.docs.syntax.Lines;
import dev.frontis.plugins.docs.syntax.Syntax;
import dev.frontis.plugins.docs.syntax.Tabs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The blocks of pymdownx between lines of slashes: {@code /// note | Title}, tabs and captions. */
final class SlashBlocks extends Syntax implements BlockSyntax {
  private static final String HEADER =
      "(/{3,}+) *+("
          + Admonitions.KINDS
          + "|admonition|tab|html|define|(?:figure-|table-)?caption) *+(?:\\| *+(.*+))?";

  private static final class Patterns {
    static final Pattern OPENING = Pattern.compile(HEADER);
    static final Pattern OPTION = Pattern.compile("(?: {4}|\\t)\\s*+([\\w-]++):\\s*+(.*+)");
    static final Pattern QUOTES = Pattern.compile("^[\"']|[\"']$");
    static final Pattern TAB = Pattern.compile("(/++) *+tab *+\\|.*+");
    static final Pattern SELECTOR = Pattern.compile("([a-z][a-z0-9]*+)((?:\\.[\\w-]++)*+)");
  }

  /** The lines between a header and its closer: first its options, then Markdown from a line on. */
  private record Inside(Map<String, String> options, String body, int line) {
    static Inside of(List<String> lines, int firstLine) {
      Map<String, String> options = new HashMap<>();
      int at = 0;
      for (; at < lines.size(); at++) {
        Matcher option = Patterns.OPTION.matcher(lines.get(at));
        if (!option.matches()) {
          break;
        }
        options.putIfAbsent(
            option.group(1), Patterns.QUOTES.matcher(option.group(2).strip()).replaceAll(""));
      }
      return new Inside(options, Lines.join(lines.subList(at, lines.size())), firstLine + at);
    }

    boolean has(String flag) {
      return "true".equalsIgnoreCase(options.get(flag));
    }
  }

  SlashBlocks() {
    super("blocks", HEADER, "///");
  }

  /** A tab goes on past its closer if another tab follows, as they make one set. */
  @Override
  public Extent extent(Span opening) {
    Fences fences = new Fences();
    boolean[] between = {false};
    String slashes = opening.group(1);
    return line -> {
      if (between[0]) {
        between[0] = line.isBlank();
        Matcher tab = Patterns.TAB.matcher(line.strip());
        return line.isBlank() || (tab.matches() && tab.group(1).equals(slashes))
            ? Extent.Line.INSIDE
            : Extent.Line.OUTSIDE;
      }
      between[0] = !fences.isCode(line) && line.strip().equals(slashes);
      return between[0] && !opening.group(2).equals("tab")
          ? Extent.Line.CLOSING
          : Extent.Line.INSIDE;
    };
  }

  @Override
  public void write(Block block, Markup out, Context context) {
    String kind = block.group(2);
    if (kind.equals("tab")) {
      Tabs.write(tabs(block, context), block, out);
      return;
    }
    List<String> lines = block.lines();
    boolean closed = isClosed(block, extent(block));
    if (!closed) {
      warnUnclosed(block, block.line(), block.group(1) + " " + kind, block.group(1), context);
    }
    Inside inside = Inside.of(lines.subList(1, lines.size() - (closed ? 1 : 0)), block.line() + 1);
    if (kind.equals("html") || kind.equals("define") || kind.endsWith("caption")) {
      Matcher selector = Patterns.SELECTOR.matcher(block.group(3));
      boolean named = kind.equals("html") && selector.lookingAt();
      String tag = named ? selector.group(1) : "div";
      String classes =
          named
              ? selector.group(2).replace('.', ' ').strip()
              : kind.endsWith("caption") ? "caption" : kind;
      out.html("<" + tag + " class=\"").text(classes).html("\" data-docs>\n");
      out.blocks(inside.body, inside.line).html("</" + tag + ">");
      return;
    }
    boolean folds = kind.equals("details");
    String classes =
        folds || kind.equals("admonition")
            ? inside.options.getOrDefault("type", folds ? "details" : "note")
            : kind;
    Box.Fold fold = !folds ? Box.Fold.NEVER : inside.has("open") ? Box.Fold.OPEN : Box.Fold.CLOSED;
    new Box(classes, block.group(3).isEmpty() ? Box.titleOf(classes) : block.group(3), fold)
        .write(out, inside.body, inside.line);
  }

  private List<Tabs.Tab> tabs(Block block, Context context) {
    List<Tabs.Tab> tabs = new ArrayList<>();
    List<String> lines = block.lines();
    String slashes = block.group(1);
    for (int at = 0; at < lines.size(); at++) {
      Matcher header = Patterns.OPENING.matcher(lines.get(at).strip());
      if (header.matches()) {
        int first = at + 1;
        Fences fences = new Fences();
        do {
          at++;
        } while (at < lines.size()
            && (fences.isCode(lines.get(at)) || !lines.get(at).strip().equals(slashes)));
        if (at == lines.size()) {
          warnUnclosed(block, block.line() + first - 1, slashes + " tab", slashes, context);
        }
        Inside inside = Inside.of(lines.subList(first, at), block.line() + first);
        String title = Objects.requireNonNullElse(header.group(3), "Tab");
        tabs.add(new Tabs.Tab(title, inside.has("select"), inside.body, inside.line));
      }
    }
    return tabs;
  }
}
