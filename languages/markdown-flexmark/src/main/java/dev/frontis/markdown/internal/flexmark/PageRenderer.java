package dev.frontis.markdown.internal.flexmark;

import com.vladsch.flexmark.ast.AutoLink;
import com.vladsch.flexmark.ast.BulletList;
import com.vladsch.flexmark.ast.Code;
import com.vladsch.flexmark.ast.DelimitedLinkNode;
import com.vladsch.flexmark.ast.FencedCodeBlock;
import com.vladsch.flexmark.ast.HardLineBreak;
import com.vladsch.flexmark.ast.Heading;
import com.vladsch.flexmark.ast.HtmlInlineBase;
import com.vladsch.flexmark.ast.Image;
import com.vladsch.flexmark.ast.ImageRef;
import com.vladsch.flexmark.ast.IndentedCodeBlock;
import com.vladsch.flexmark.ast.Link;
import com.vladsch.flexmark.ast.LinkNode;
import com.vladsch.flexmark.ast.LinkRef;
import com.vladsch.flexmark.ast.ListBlock;
import com.vladsch.flexmark.ast.MailLink;
import com.vladsch.flexmark.ast.OrderedList;
import com.vladsch.flexmark.ast.Paragraph;
import com.vladsch.flexmark.ast.SoftLineBreak;
import com.vladsch.flexmark.ext.footnotes.Footnote;
import com.vladsch.flexmark.ext.footnotes.FootnoteBlock;
import com.vladsch.flexmark.html.AttributeProvider;
import com.vladsch.flexmark.html.HtmlRenderer;
import com.vladsch.flexmark.html.HtmlWriter;
import com.vladsch.flexmark.html.IndependentAttributeProviderFactory;
import com.vladsch.flexmark.html.renderer.AttributablePart;
import com.vladsch.flexmark.html.renderer.LinkResolverContext;
import com.vladsch.flexmark.html.renderer.NodeRendererContext;
import com.vladsch.flexmark.html.renderer.NodeRenderingHandler;
import com.vladsch.flexmark.util.ast.Block;
import com.vladsch.flexmark.util.ast.Document;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.html.MutableAttributes;
import com.vladsch.flexmark.util.misc.Extension;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import dev.frontis.markdown.internal.Grammar;
import dev.frontis.markdown.internal.Html;
import dev.frontis.markdown.internal.Options;
import dev.frontis.markdown.internal.extend.AddedBlock;
import dev.frontis.markdown.internal.extend.FirstTag;
import dev.frontis.markdown.internal.extend.Marks;
import dev.frontis.markdown.internal.extend.Part;
import dev.frontis.markdown.internal.gfm.CodeWriter;
import dev.frontis.markdown.internal.gfm.Footnotes;
import dev.frontis.markdown.internal.gfm.Outline;
import dev.frontis.markdown.internal.inline.Attributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Renders one page with flexmark, with the ids, code, footnotes and marks of the built-in reader.
 */
final class PageRenderer {
  private final Options options;
  private final boolean gfm;
  private final PageParser parsed;
  private final Document document;
  private final Kept kept = new Kept();
  private final AttributeLists attributes = new AttributeLists();
  private final Outline outline;
  private final Footnotes footnotes = new Footnotes();
  private final Map<String, FootnoteBlock> notes = new HashMap<>();

  PageRenderer(Options options, PageParser parsed, Document document) {
    this.options = options;
    this.gfm = options.grammar() != Grammar.COMMONMARK;
    this.parsed = parsed;
    this.document = document;
    this.outline = new Outline(options.mkDocsIds());
  }

  String render(HtmlRenderer.Builder builder, List<Extension> extensions) {
    if (gfm) {
      attributes.read(document);
      nameHeadingsAndNotes();
    }
    List<Heading> headings = new ArrayList<>();
    for (Node node : document.getDescendants()) {
      if (node instanceof Heading heading) {
        headings.add(heading);
      }
    }
    headings.forEach(Repairs::unnestLinks);
    // The last renderer of a node is asked first: marks go around what an extension writes, and
    // an extension may take a block of code for itself.
    builder.nodeRendererFactory(data -> this::writers);
    builder.extensions(extensions);
    builder.nodeRendererFactory(data -> this::markers);
    HtmlRenderer renderer = builder.attributeProviderFactory(new GivenAttributes()).build();
    String body = kept.restore(renderer.render(document));
    String list =
        footnotes.list(name -> note(renderer, Objects.requireNonNull(notes.get(key(name)))));
    return outline.complete(body + list, options.smartQuotes());
  }

  private String note(HtmlRenderer renderer, FootnoteBlock note) {
    StringBuilder html = new StringBuilder();
    for (Node block : note.getChildren()) {
      html.append(kept.restore(renderer.render(block)).stripTrailing()).append('\n');
    }
    return html.toString();
  }

  private void nameHeadingsAndNotes() {
    for (Node node : document.getDescendants()) {
      if (node instanceof Heading heading) {
        StringBuilder text = new StringBuilder();
        words(heading, text);
        heading.setAnchorRefId(
            outline.add(heading.getLevel(), text.toString(), attributes.ofHeading(heading)));
      } else if (node instanceof FootnoteBlock note) {
        notes.putIfAbsent(key(note.getText()), note);
      }
    }
  }

  private static String key(CharSequence label) {
    return label.toString().strip().toLowerCase(Locale.ROOT);
  }

  private static void words(Node node, StringBuilder out) {
    if (Repairs.isWordless(node)) {
      return;
    }
    if (node instanceof Code code) {
      out.append(code.getText().trim());
    } else if (node instanceof Written written && written.part != null) {
      out.append(written.part.kind() == Part.Kind.TEXT ? written.part.text() : "");
    } else if (node instanceof DelimitedLinkNode link) {
      out.append(link.getText());
    } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
      out.append('\n');
    } else if (node.hasChildren() && !(node instanceof Footnote)) {
      node.getChildren().forEach(child -> words(child, out));
    } else if (!(node instanceof HtmlInlineBase
        || node instanceof LinkNode
        || node instanceof Footnote
        || node instanceof Block)) {
      out.append(node.getChars().unescape());
    }
  }

  private Set<NodeRenderingHandler<?>> markers() {
    Set<NodeRenderingHandler<?>> handlers = new HashSet<>();
    mark(handlers, Marks.LINK, List.of(Link.class, LinkRef.class, AutoLink.class, MailLink.class));
    mark(handlers, Marks.IMAGE, List.of(Image.class, ImageRef.class));
    mark(handlers, Marks.HEADING, List.of(Heading.class));
    mark(handlers, Marks.CODE, List.of(FencedCodeBlock.class, IndentedCodeBlock.class));
    return handlers;
  }

  private void mark(
      Set<NodeRenderingHandler<?>> handlers, char kind, List<Class<? extends Node>> types) {
    if (parsed.calls != null && parsed.calls.marks(kind)) {
      for (Class<? extends Node> type : types) {
        handlers.add(
            new NodeRenderingHandler<>(
                type, (node, context, html) -> marked(kind, node, context, html)));
      }
    }
  }

  private void marked(char kind, Node node, NodeRendererContext context, HtmlWriter html) {
    boolean block = node instanceof Block;
    int line = parsed.line(node);
    String close =
        kind == Marks.CODE
            ? Marks.closeCode(line, info(node), CodeWriter.language(info(node)), code(node))
            : Marks.close(kind, line);
    html.lineIf(block).raw(kept.add(Marks.OPEN, /* joinsBefore= */ false, block));
    context.delegateRender();
    html.raw(kept.add(close, block, /* joinsAfter= */ false)).lineIf(block);
  }

  private Set<NodeRenderingHandler<?>> writers() {
    return Set.of(
        new NodeRenderingHandler<>(
            FencedCodeBlock.class, (node, context, html) -> code(node, html)),
        new NodeRenderingHandler<>(
            IndentedCodeBlock.class, (node, context, html) -> code(node, html)),
        new NodeRenderingHandler<>(Paragraph.class, this::paragraph),
        new NodeRenderingHandler<>(BulletList.class, this::list),
        new NodeRenderingHandler<>(OrderedList.class, this::list),
        new NodeRenderingHandler<>(Footnote.class, this::footnote),
        new NodeRenderingHandler<>(FootnoteBlock.class, (node, context, html) -> {}),
        new NodeRenderingHandler<>(AddedBlock.class, this::addedBlock),
        new NodeRenderingHandler<>(Written.class, this::written));
  }

  private static String info(Node node) {
    // flexmark's extension for attributes may have cut a list off the end.
    return node instanceof FencedCodeBlock fenced
        ? fenced.getInfo().unescape() + fenced.getAttributes()
        : "";
  }

  private static String code(Node node) {
    BasedSequence content = ((Block) node).getContentChars();
    return node instanceof IndentedCodeBlock
        ? content.trimTailBlankLines().normalizeEndWithEOL()
        : content.isEmpty() ? "" : content.normalizeEndWithEOL();
  }

  private void code(Block block, HtmlWriter html) {
    String written = new CodeWriter(options).html(code(block), CodeWriter.language(info(block)));
    char[] info = info(block).toCharArray();
    int list = gfm ? Attributes.trailing(info, 0, info.length) : -1;
    Attributes given =
        Attributes.both(
            list < 0 ? null : Attributes.filling(info, list, info.length), attributes.of(block));
    html.line()
        .raw(kept.add(given == null ? written : FirstTag.add(written, given.toMap())))
        .line();
  }

  private void paragraph(Paragraph paragraph, NodeRendererContext context, HtmlWriter html) {
    if (!gfm || !paragraph.getChars().trim().matchesIgnoreCase("[toc]") || !contents(html)) {
      context.delegateRender();
    }
  }

  private void list(ListBlock list, NodeRendererContext context, HtmlWriter html) {
    Attributes given = attributes.of(list);
    if (given == null || !given.toc() || !contents(html)) {
      context.delegateRender();
    }
  }

  private boolean contents(HtmlWriter html) {
    String place = outline.place();
    if (place != null) {
      html.line().raw(kept.add(place.stripTrailing())).line();
    }
    return place != null;
  }

  private void footnote(Footnote reference, NodeRendererContext context, HtmlWriter html) {
    FootnoteBlock note = notes.get(key(reference.getText()));
    if (note == null) {
      html.text(reference.getChars());
    } else {
      html.raw(kept.add(footnotes.reference(note.getText().toString())));
    }
  }

  private void addedBlock(AddedBlock block, NodeRendererContext context, HtmlWriter html) {
    html.line();
    context.renderChildren(block);
    html.line();
  }

  private void written(Written node, NodeRendererContext context, HtmlWriter html) {
    Part part = node.part;
    if (part != null) {
      html.raw(kept.add(part.kind() == Part.Kind.HTML ? part.text() : Html.escape(part.text())));
    }
    context.renderChildren(node);
  }

  private final class GivenAttributes extends IndependentAttributeProviderFactory
      implements AttributeProvider {
    @Override
    public AttributeProvider apply(LinkResolverContext context) {
      return this;
    }

    @Override
    public void setAttributes(Node node, AttributablePart part, MutableAttributes all) {
      if (Repairs.isAnchor(node)
          && !part.equals(AttributablePart.ID)
          && HtmlRenderer.RENDER_HEADER_ID.get(document)) {
        all.remove("id"); // The heading has it.
      }
      Attributes given = attributes.of(node);
      if (given != null) {
        given
            .toMap()
            .forEach(
                (name, value) -> {
                  if (name.equals("class")) {
                    all.addValue(name, value);
                  } else {
                    all.replaceValue(name, value);
                  }
                });
      }
    }
  }
}
