package dev.frontis.markdown.internal.gfm;

import com.vladsch.flexmark.ast.BlockQuote;
import com.vladsch.flexmark.ast.FencedCodeBlock;
import com.vladsch.flexmark.ast.Heading;
import com.vladsch.flexmark.ast.HtmlBlock;
import com.vladsch.flexmark.ast.IndentedCodeBlock;
import com.vladsch.flexmark.ast.ListBlock;
import com.vladsch.flexmark.ast.ListItem;
import com.vladsch.flexmark.ast.OrderedList;
import com.vladsch.flexmark.ast.Paragraph;
import com.vladsch.flexmark.ast.ThematicBreak;
import com.vladsch.flexmark.util.ast.BlankLine;
import com.vladsch.flexmark.util.ast.Block;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import dev.frontis.markdown.internal.Grammar;
import dev.frontis.markdown.internal.LimitException;
import dev.frontis.markdown.internal.Options;
import dev.frontis.markdown.internal.block.FancyList;
import dev.frontis.markdown.internal.block.Footnote;
import dev.frontis.markdown.internal.block.Lines;
import dev.frontis.markdown.internal.block.MixedHtml;
import dev.frontis.markdown.internal.block.Reading;
import dev.frontis.markdown.internal.block.Table;
import dev.frontis.markdown.internal.block.Tree;
import dev.frontis.markdown.internal.extend.AddedBlock;
import dev.frontis.markdown.internal.extend.FirstTag;
import dev.frontis.markdown.internal.extend.Marks;
import dev.frontis.markdown.internal.extend.Part;
import dev.frontis.markdown.internal.inline.Attributes;
import dev.frontis.markdown.internal.inline.Chars;
import dev.frontis.markdown.internal.inline.Content;
import dev.frontis.markdown.internal.inline.InlineSyntax;
import dev.frontis.markdown.internal.inline.LineCounter;
import dev.frontis.markdown.internal.inline.Links;
import dev.frontis.markdown.internal.inline.PythonAttributes;
import dev.frontis.markdown.internal.inline.Scope;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes flexmark's tree of one document as HTML, directly: flexmark's renderer costs more than its
 * parser.
 */
final class BlockWriter {
  /** Stands in the page for the footnotes until they are written. No text can hold it. */
  private static final String NOTES = Marks.LATER + "f";

  private final Tree tree;
  private final @Nullable PythonWriting python;
  private final char[] source;
  private final boolean gfm;
  private final boolean smart;
  private final CodeWriter code;
  private final Output out;
  private final Footnotes footnotes;
  private final Growth growth;
  private final InlineWriter inlines;
  private final Outline outline;
  private final InlineSyntax syntax;
  private final LineCounter lines;

  BlockWriter(
      Tree tree,
      Options options,
      InlineSyntax syntax,
      CodeWriter code,
      @Nullable PythonWriting python) {
    this.python = python;
    this.tree = tree;
    this.source = tree.source();
    this.gfm = options.grammar() == Grammar.GFM;
    this.smart = options.smartQuotes();
    this.code = code;
    this.syntax = syntax;
    this.out = new Output(source.length + source.length / 2 + 16);
    this.footnotes = python == null ? new Footnotes() : new Footnotes(python.notes());
    this.growth = new Growth(source.length);
    this.outline = python == null ? new Outline(options.mkDocsIds()) : new Outline(python.toc());
    this.lines = new LineCounter(tree.origin());
    this.inlines = inlineWriter();
  }

  /** Writes a nested text into the same page as {@code outer}. */
  private BlockWriter(Tree tree, BlockWriter outer) {
    this.tree = tree;
    this.source = tree.source();
    this.python = outer.python;
    this.gfm = outer.gfm;
    this.smart = outer.smart;
    this.code = outer.code;
    this.syntax = outer.syntax;
    this.out = outer.out;
    this.footnotes = outer.footnotes;
    this.growth = outer.growth;
    this.outline = outer.outline;
    this.lines = new LineCounter(tree.origin());
    this.inlines = inlineWriter();
  }

  private InlineWriter inlineWriter() {
    Reading reading = tree.reading();
    Scope scope =
        new Scope(syntax, reading.definitions(), reading.footnoteNames(), reading.calls(), lines);
    return new InlineWriter(out, scope, footnotes, growth, smart, python);
  }

  String write() {
    if (python != null) {
      return writeAsPython(python);
    }
    children(tree.root());
    if (!footnotes.isEmpty()) {
      out.line().raw(footnotes.list(this::footnote));
    }
    return outline.complete(out.toString(), smart);
  }

  /** Python-Markdown lists every footnote, and knows the ids that an author gave beforehand. */
  private String writeAsPython(PythonWriting options) {
    Collection<String> notes = tree.reading().footnoteNames().values();
    footnotes.include(options.notes().inOrderOfDefinition() ? notes : List.of());
    if (options.rules().attributes) {
      HeadingWriter.reserveIds(tree.reading(), outline);
    }
    children(tree.root());
    footnotes.include(notes);
    String list = footnotes.list(this::footnote);
    String page = out.line().toString();
    int at = page.indexOf(NOTES);
    String whole = at < 0 ? page.concat(list) : page.substring(0, at) + list + page.substring(at);
    return outline.complete(whole.replace(NOTES, ""), false);
  }

  private String footnote(String name) {
    String label = Links.normalize(name.toCharArray(), 0, name.length());
    Footnote note = Objects.requireNonNull(tree.reading().footnotes().get(label));
    int start = out.length();
    nested(tree.reading().treeOf(note), note);
    return out.cut(start);
  }

  @SuppressWarnings("ReferenceEquality")
  private void nested(Tree other, Node parent) {
    try {
      (other == tree ? this : new BlockWriter(other, this)).children(parent);
    } catch (LimitException e) {
      throw other.placed(e);
    }
  }

  private void added(AddedBlock block) {
    for (Reading.Piece piece : tree.reading().piecesOf(block)) {
      String text = piece.part().text();
      if (piece.tree() != null) {
        nested(piece.tree(), piece.tree().root());
      } else if (piece.part().kind() == Part.Kind.INLINE) {
        inlines.write(
            new Content(text.toCharArray(), 0, text.length(), source, block.getStartOffset()));
      } else if (piece.part().kind() == Part.Kind.TEXT) {
        out.text(text);
      } else {
        out.raw(text);
      }
    }
    out.line();
  }

  /** The line to mark a block of code with, or 0 if no hook wants it. */
  private int codeLine(int offset) {
    return inlines.marks(Marks.CODE) ? lines.at(source, offset) : 0;
  }

  void children(Node parent) {
    children(parent, -1);
  }

  /** In a tight list, paragraphs have no tags. Then {@code item} is the index of the item's tag. */
  private void children(Node parent, int item) {
    for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
      Attributes attributes = tree.attributes().isEmpty() ? null : tree.attributes().get(node);
      if (item >= 0 && attributes == null && node instanceof Paragraph paragraph) {
        inlines.write(afterCheckbox(paragraph, withoutAttributes(content(paragraph), item)));
      } else if (!(node instanceof Footnote || node instanceof BlankLine)) {
        int tag = out.line().length();
        if (attributes == null || !attributes.toc() || !tocFor(node)) {
          block(node, attributes);
        }
        if (attributes != null && node instanceof AddedBlock) {
          out.raw(FirstTag.add(out.cut(tag), attributes.toMap()));
        } else if (attributes != null) {
          out.addAttributes(tag, attributes);
        }
      }
    }
  }

  /** kramdown's way to ask for a table of contents: a list marked {@code {:toc}}. */
  private boolean tocFor(Node node) {
    return node instanceof ListBlock && contents();
  }

  private boolean contents() {
    String place = outline.place();
    out.raw(place == null ? "" : place);
    return place != null;
  }

  private void block(Node node, @Nullable Attributes attributes) {
    if (node instanceof Paragraph paragraph) {
      paragraph(content(paragraph), paragraph);
    } else if (node instanceof Heading heading) {
      heading(heading, attributes);
    } else if (node instanceof ListBlock list) {
      list(list);
    } else if (node instanceof Table table) {
      new TableWriter(out, source, inlines, growth, syntax.python).write(table);
    } else if (node instanceof FencedCodeBlock block) {
      code.fenced(out, source, block, codeLine(block.getInfo().getStartOffset()));
    } else if (node instanceof IndentedCodeBlock block) {
      code.indented(out, source, block, codeLine(block.getContentLines().get(0).getStartOffset()));
    } else if (node instanceof BlockQuote) {
      quote(node);
    } else if (node instanceof MixedHtml html) {
      mixed(html);
    } else if (node instanceof HtmlBlock html) {
      out.raw(Lines.literal(source, html.getContentLines()));
    } else if (node instanceof AddedBlock block) {
      added(block);
    } else if (node instanceof ThematicBreak) {
      out.raw("<hr />\n");
    } else {
      throw new IllegalStateException("no HTML for " + node.getNodeName());
    }
  }

  private Content content(Block block) {
    return Lines.content(source, block.getContentLines());
  }

  /** With a node, the paragraph may be a task. */
  private void paragraph(Content content, @Nullable Paragraph node) {
    if (isContentsMarker(content) && contents()) {
      return;
    }
    if (python != null && is(content, python.notes().marker())) {
      out.raw(NOTES);
      return;
    }
    int tag = out.length();
    out.raw("<p>");
    Content text = withoutAttributes(content, tag);
    inlines.write(node == null ? text : afterCheckbox(node, text));
    out.raw("</p>\n");
  }

  private boolean isContentsMarker(Content content) {
    return python != null
        ? is(content, python.toc().marker())
        : gfm
            && content.end - content.start == 5
            && Chars.startsWith(content.text, content.start, content.end, "[toc]");
  }

  private static boolean is(Content content, String marker) {
    int length = content.end - content.start;
    return length == marker.length()
        && marker.equals(new String(content.text, content.start, length));
  }

  /** Gives the tag at an index the attributes that Python-Markdown finds in the last line. */
  private Content withoutAttributes(Content content, int tag) {
    PythonAttributes list =
        python != null && python.rules().attributes ? PythonAttributes.below(content) : null;
    if (list == null) {
      return content;
    }
    out.addAttributes(tag, list.values());
    return list.cutFrom(content);
  }

  private void heading(Heading heading, @Nullable Attributes outer) {
    HeadingWriter writer = new HeadingWriter(out, inlines, outline);
    if (python == null) {
      writer.write(heading, content(heading), outer, gfm);
    } else {
      writer.write(heading, content(heading), outer, python);
    }
  }

  /** Python-Markdown joins quotes that only blank lines divide. */
  private void quote(Node quote) {
    boolean joins = python != null && !python.rules().has("pymdownx.quotes");
    while (joins
        && quote.getNext() instanceof BlockQuote next
        && !tree.attributes().containsKey(next)) {
      for (Node child = next.getFirstChild(); child != null; child = next.getFirstChild()) {
        quote.appendChild(child);
      }
      next.unlink();
    }
    out.raw("<blockquote>\n");
    children(quote);
    out.raw("</blockquote>\n");
  }

  private void mixed(MixedHtml html) {
    for (MixedHtml.Run run : html.runs()) {
      if (run.kind() == MixedHtml.Kind.RAW) {
        out.raw(Lines.literal(source, run.lines()));
      } else if (run.kind() == MixedHtml.Kind.PARAGRAPH) {
        paragraph(Lines.content(source, run.lines()), null);
      } else {
        inlines.write(Lines.content(source, run.lines()));
      }
      out.line();
    }
  }

  private void list(ListBlock list) {
    if (list instanceof OrderedList ordered) {
      int start = ordered.getStartNumber();
      out.raw("<ol");
      if (python != null && python.rules().fancyLists && list instanceof FancyList fancy) {
        out.raw(fancy.attributes(python.rules()));
      }
      out.raw(start == 1 ? ">\n" : " start=\"" + start + "\">\n");
    } else {
      out.raw("<ul>\n");
    }
    for (Node item = list.getFirstChild(); item != null; item = item.getNext()) {
      if (item instanceof ListItem) {
        boolean task = item.getFirstChild() instanceof Paragraph first && isTask(first);
        int tag = out.length();
        out.raw(task ? "<li class=\"task-list-item\">" : "<li>");
        children(item, list.isTight() ? tag : -1);
        out.raw("</li>\n");
      }
    }
    out.raw(list instanceof OrderedList ? "</ol>\n" : "</ul>\n");
  }

  private boolean isTask(Paragraph paragraph) {
    if (!gfm
        || (python != null && !python.rules().tasks)
        || paragraph.getPrevious() != null
        || !(paragraph.getParent() instanceof ListItem)) {
      return false;
    }
    BasedSequence line = paragraph.getLineChars(0);
    int end = line.getEndOffset();
    int at = Chars.skipBlanks(source, line.getStartOffset(), end);
    return (Chars.startsWith(source, at, end, "[ ]") || Chars.startsWith(source, at, end, "[x]"))
        && source[at + 3] <= ' ';
  }

  /** Writes the checkbox of a task, and returns the content that is left. */
  private Content afterCheckbox(Paragraph paragraph, Content content) {
    if (content.text[content.start] != '[' || !isTask(paragraph)) {
      return content;
    }
    boolean clickable =
        python != null && python.rules().flag("pymdownx.tasklist", "clickable_checkbox", false);
    out.raw("<input type=\"checkbox\" class=\"task-list-item-checkbox\"")
        .raw(clickable ? "" : " disabled=\"\"");
    out.raw(content.text[content.start + 1] == ' ' ? " />" : " checked=\"\" />");
    return content.part(content.start + 3, content.end);
  }
}
