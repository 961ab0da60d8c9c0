package dev.frontis.plugins.docs;

import dev.frontis.api.markdown.Block;
import dev.frontis.api.markdown.BlockSyntax;
import dev.frontis.api.markdown.Extent;
import dev.frontis.api.markdown.InlineSyntax;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.plugins.docs.syntax.Syntax;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What Python-Markdown, and so MkDocs, reads where CommonMark sees only text. */
final class PythonMarkdown {
  private PythonMarkdown() {}

  /**
   * A tag such as {@code <small>} on a line of its own opens a paragraph, and not raw HTML. So does
   * a comment that text follows.
   */
  static final class InlineTags extends Syntax implements BlockSyntax {
    InlineTags() {
      super(
          "inline-tags",
          "<(?:small|span|su[bp]|b|i|em|strong|mark)(?:\\s[^>]*+)?>|(?><!--.*?--> *)++[^<].*",
          "<!--",
          "<s",
          "<b",
          "<i",
          "<em",
          "<mark");
    }

    @Override
    public Extent extent(Span opening) {
      return line -> line.isBlank() ? Extent.Line.OUTSIDE : Extent.Line.INSIDE;
    }

    @Override
    public void write(Block block, Markup out, Context context) {
      out.html("<p>")
          .inline(
              block.lines().stream().map(String::stripLeading).collect(Collectors.joining("\n")))
          .html("</p>");
    }
  }

  /** A space or a line end may stand between a link's text and its label. */
  static final class SpacedReferences extends Syntax implements InlineSyntax {
    private final Map<List<String>, Set<String>> labels = new ConcurrentHashMap<>();

    SpacedReferences() {
      super(
          "spaced-references",
          "(?<!])(\\[[^\\[\\]]{1,300}+])\\s(\\[[^\\[\\]^]{1,300}+])(?![(\\[:])",
          "[");
    }

    @Override
    public boolean write(Span span, Markup out, Context context) {
      out.inline(span.group(1) + span.group(2));
      return labels
          .computeIfAbsent(keyOf(span.page()), page -> labelsIn(span.page().content()))
          .contains(span.group(2).toLowerCase(Locale.ROOT));
    }

    private static Set<String> labelsIn(String page) {
      return Pattern.compile("\\[[^\\[\\]]{1,300}+](?=:)")
          .matcher(page)
          .results()
          .map(label -> label.group().toLowerCase(Locale.ROOT))
          .collect(Collectors.toSet());
    }
  }

  /** Python-Markdown needs no space after a heading's hashes. */
  static final class TightHeadings extends Syntax implements BlockSyntax {
    TightHeadings() {
      super("tight-headings", "(#{1,6})([^#\\s].*)", "#");
    }

    @Override
    public Extent extent(Span opening) {
      return Extent.oneLine();
    }

    @Override
    public void write(Block block, Markup out, Context context) {
      out.blocks(block.group(1) + " " + block.group(2), block.line());
    }
  }

  /** Python-Markdown allows spaces in the address of a link or an image. */
  static final class SpacedLinks extends Syntax implements InlineSyntax {
    SpacedLinks() {
      super(
          "spaced-links",
          "(!?\\[[^\\[\\]]{0,300}+])\\( *+([^\\s()<>\"']++(?: ++[^\\s()<>\"']++){1,20}+) *+(\"[^\"]*+\")?\\)(\\{[^{}\\n]*+})?",
          "[",
          "![");
    }

    @Override
    public boolean write(Span span, Markup out, Context context) {
      String title = span.group(3).isEmpty() ? "" : " " + span.group(3);
      out.inline(
          span.group(1) + "(" + span.group(2).replace(" ", "%20") + title + ")" + span.group(4));
      return true;
    }
  }
}
