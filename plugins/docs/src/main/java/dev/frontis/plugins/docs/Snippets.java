package dev.frontis.plugins.docs;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.markdown.Block;
import dev.frontis.api.markdown.BlockSyntax;
import dev.frontis.api.markdown.CodeBlock;
import dev.frontis.api.markdown.Extent;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.ProjectFacts;
import dev.frontis.api.site.RenderHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.plugins.docs.syntax.Fences;
import dev.frontis.plugins.docs.syntax.Lines;
import dev.frontis.plugins.docs.syntax.Syntax;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Lines from other files, in the syntax of MkDocs's snippets: {@code --8<-- "Pot.java:pour"}. */
final class Snippets extends Syntax implements BlockSyntax, RenderHook {
  /** All that any form of the marker holds. */
  static final String SIGN = "-8<-";

  /**
   * What the blocks of one page have read. A page may be converted more than once, and each of its
   * blocks is counted once.
   */
  private static final class Reading {
    final Map<List<?>, String> expanded = new HashMap<>();
    final List<String> lines;
    final SnippetTally tally = new SnippetTally();
    final Map<List<?>, DiagnosticException> failed = new HashMap<>();

    Reading(Resource page) {
      lines = page.content().lines().toList();
    }
  }

  private final Map<List<String>, Reading> pages = new ConcurrentHashMap<>();
  private final Map<String, SnippetFile> files = new ConcurrentHashMap<>();
  private final List<String> folders;
  private final List<String> appended;
  private final boolean inVault;

  /** {@code inVault} says that what is included as Markdown may have Obsidian's comments. */
  Snippets(Map<String, Object> settings, boolean inVault) {
    super(
        "snippets",
        "(;*+)-++8<-++(?:[ \\t]++(\".+\"|'.+'|\\[ *(?:start|end) *:.*]))?",
        "-8<-",
        "--8<-",
        "---8<-",
        "----8<-",
        ";--8<-");
    this.inVault = inVault;
    folders = Loose.texts(settings.get("snippet_paths"));
    appended = Loose.texts(settings.get("snippets_append"));
  }

  /** A marker alone may open a list of files, which a second one closes. */
  @Override
  public Extent extent(Span opening) {
    if (!opening.group(1).isEmpty() || !opening.group(2).isEmpty()) {
      return Extent.oneLine();
    }
    Fences fences = new Fences();
    boolean[] listing = {false};
    return line -> {
      if (!listing[0] && !SnippetReader.mayBeListed(line)) {
        return Extent.Line.OUTSIDE;
      }
      listing[0] |= !line.isBlank();
      return !fences.isCode(line) && !Lines.isIndented(line) && SnippetReader.isScissors(line)
          ? Extent.Line.CLOSING
          : Extent.Line.INSIDE;
    };
  }

  @Override
  public void write(Block block, Markup out, Context context) {
    if (!block.group(1).isEmpty()) {
      out.html("<p>").text(block.group(0).substring(1)).html("</p>");
      return;
    }
    boolean closed = isClosed(block, extent(block));
    String written = Lines.join(block.lines());
    String text =
        closed || !block.group(2).isEmpty()
            ? expand(written, block.line(), block.page(), context, false)
            : written;
    if (text.startsWith(block.group(0) + "\n")) {
      writeAsText(block, closed, out, context);
    } else {
      out.blocks(inVault ? Comments.in(text).shown() : text, 0);
    }
  }

  /** Markers that ask for nothing are pairs of scissors, with ordinary Markdown after them. */
  private void writeAsText(Block block, boolean closed, Markup out, Context context) {
    List<String> lines = block.lines();
    String inside = Lines.join(lines.subList(1, lines.size() - (closed ? 1 : 0)));
    out.html("<p>").text(block.group(0)).html("</p>\n").blocks(inside, block.line() + 1);
    String first = inside.strip().lines().findFirst().orElse("");
    if (closed) {
      out.html("<p>").text(lines.get(lines.size() - 1).strip()).html("</p>");
    } else if (!first.isEmpty()
        && mayWarn(block)
        && new SnippetReader(folders, files, block.page(), context, false, new SnippetTally())
            .namesFile(first, block.line())) {
      context.report(unclosed(block.group(0), block.group(0)));
    }
  }

  /** Puts the lines that a block of code asks for in their place. */
  void expand(CodeBlock code, Context context) {
    String text = expand(code.text(), firstLine(code), code.page(), context, true);
    if (!text.equals(code.text())) {
      code.setText(text);
    }
  }

  private String expand(String text, int line, Resource page, Context context, boolean inCode) {
    Reading reading = reading(page);
    List<?> block = List.of(text, line, inCode);
    synchronized (reading) {
      if (reading.failed.containsKey(block)) {
        throw reading.failed.get(block);
      }
      try {
        return reading.expanded.computeIfAbsent(
            block,
            unused ->
                ProjectFacts.fill(
                    new SnippetReader(folders, files, page, context, inCode, reading.tally)
                        .expand(text, line),
                    page,
                    context));
      } catch (DiagnosticException e) {
        reading.failed.put(block, e);
        throw e;
      }
    }
  }

  private Reading reading(Resource page) {
    return pages.computeIfAbsent(keyOf(page), key -> new Reading(page));
  }

  /** Fenced code starts below its block's first line, and indented code on it. */
  private int firstLine(CodeBlock code) {
    List<String> lines = reading(code.page()).lines;
    String opening = code.line() <= lines.size() ? lines.get(code.line() - 1) : "";
    String first = code.text().lines().findFirst().orElse("").strip();
    return !first.isEmpty() && opening.strip().equals(first) ? code.line() : code.line() + 1;
  }

  @Override
  public String beforeRender(String source, Resource resource, Context context) {
    if (appended.isEmpty() || !context.site().isMarkdown(resource.path())) {
      return source;
    }
    StringBuilder longer = new StringBuilder(source);
    appended.forEach(path -> longer.append("\n\n--8<-- \"").append(path).append("\"\n"));
    return longer.toString();
  }
}
