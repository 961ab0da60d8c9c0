package dev.frontis.markdown.internal.kramdown;

import com.vladsch.flexmark.util.ast.Node;
import dev.frontis.markdown.internal.extend.FirstTag;
import dev.frontis.markdown.internal.extend.Marks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes one document with kramdown's line ends and indentation, which templates rely on. */
final class HtmlWriter {
  private final StringBuilder out;
  private final Context context;
  private final Settings settings;
  private final CodeWriter code;
  private final Footnotes footnotes;
  private final HeadingIds ids;
  private final List<Element> tocHeadings = new ArrayList<>();
  private @Nullable Element tocList;
  private int tocAt = -1;
  private int footnotesAt = -1;

  HtmlWriter(Context context, int length) {
    out = new StringBuilder(length + length / 2 + 16);
    this.context = context;
    settings = context.settings;
    code = new CodeWriter(settings);
    footnotes = new Footnotes(context);
    ids = new HeadingIds(settings);
  }

  String document(Node root) {
    children(root, 0);
    int end = out.length();
    footnotes.writeList(out, this);
    if (footnotesAt >= 0 && tocAt < end) {
      tocAt += tocAt > footnotesAt ? out.length() - end : 0;
      moveTail(end, footnotesAt);
    }
    if (tocList != null && !tocHeadings.isEmpty()) {
      end = out.length();
      write(Contents.build(tocList, tocHeadings), 0);
      moveTail(end, tocAt);
    }
    return out.toString();
  }

  private void moveTail(int from, int to) {
    String tail = out.substring(from);
    out.setLength(from);
    out.insert(to, tail);
  }

  private void children(Node parent, int indent) {
    for (Element child = Element.first(parent); child != null; child = child.next()) {
      write(child, indent);
    }
  }

  void write(Element element, int indent) {
    switch (element.kind) {
      case TEXT, UNREAD -> Escaper.text(out, element.text());
      case BLANK -> out.append('\n');
      case MARKER, DEFINITION -> {}
      case PARAGRAPH -> paragraph(element, indent);
      case HEADING -> heading(element, indent);
      case CONTAINER -> container(element, indent);
      case LIST -> list(element, indent);
      case ITEM -> item(element, indent);
      case CELL -> cell(element, indent);
      case RULE -> indent(indent).open("hr", element).append(" />\n");
      case CODE_BLOCK -> codeBlock(element, indent);
      case MATH -> math(element, indent);
      case HTML -> html(element, indent);
      case HTML_COMMENT -> alone(element, element.text(), indent);
      case COMMENT -> alone(element, "<!-- " + element.text() + " -->", indent);
      case VERBATIM -> alone(element, element.text(), 0);
      case ENTITY -> entity(element);
      case PHRASE -> wrap(element.name, element, indent);
      case CODE -> code.span(out, element);
      case LINK -> marked(Marks.LINK, "a", element, indent);
      case IMAGE -> marked(Marks.IMAGE, "img", element, indent);
      case ADDED -> added(element);
      case BREAK -> out.append("<br />");
      case FOOTNOTE -> footnotes.writeMarker(out, element);
    }
  }

  private HtmlWriter indent(int width) {
    for (int i = 0; i < width; i++) {
      out.append(' ');
    }
    return this;
  }

  /** Writes a start tag but for its closing bracket. */
  private StringBuilder open(String tag, Element element) {
    out.append('<').append(tag);
    if (element.hasAttributes()) {
      Escaper.attributes(out, element.attributes());
    }
    return out;
  }

  private StringBuilder close(String tag) {
    return out.append("</").append(tag).append('>');
  }

  private StringBuilder wrap(String tag, Element element, int indent) {
    open(tag, element).append('>');
    children(element, indent + 2);
    return close(tag);
  }

  /**
   * Writes an element, between marks if hooks want it. One that has no line is not the author's.
   */
  private StringBuilder marked(char kind, String tag, Element element, int indent) {
    boolean wanted = context.marks(kind) && element.line > 0;
    out.append(wanted ? Marks.OPEN : "");
    if (kind == Marks.IMAGE) {
      open(tag, element).append(" />");
    } else {
      wrap(tag, element, indent);
    }
    return out.append(wanted ? Marks.close(kind, element.line) : "");
  }

  /** A reference to NUL would be taken for a mark. */
  private void entity(Element entity) {
    int codePoint = entity.number == 0 && context.calls != null ? 0xFFFD : entity.number;
    Entities.write(out, codePoint, entity.text(), settings.entityOutput);
  }

  private void added(Element added) {
    int start = out.length();
    children(added, 0);
    // The tag and its attributes are one text, so a table of contents inside would lose its place.
    if (added.hasAttributes() && tocAt < start && footnotesAt < start) {
      out.replace(start, out.length(), FirstTag.add(out.substring(start), added.attributes()));
    }
    if (added.block && out.length() > start && out.charAt(out.length() - 1) != '\n') {
      out.append('\n');
    }
  }

  private void paragraph(Element paragraph, int indent) {
    Element first = Element.first(paragraph);
    if (paragraph.bare) {
      children(paragraph, indent + 2);
    } else if (first != null
        && first.kind == Kind.IMAGE
        && first.next() == null
        && first.refersTo("standalone")) {
      figure(paragraph, first, indent);
    } else {
      indent(indent).wrap("p", paragraph, indent).append('\n');
    }
  }

  private void figure(Element paragraph, Element image, int indent) {
    for (String key : List.of("class", "id")) {
      if (image.attributes().containsKey(key) && !paragraph.attributes().containsKey(key)) {
        paragraph.attributes().put(key, image.attributes().remove(key));
      }
    }
    indent(indent).open("figure", paragraph).append(">\n");
    indent(indent + 2).marked(Marks.IMAGE, "img", image, indent).append('\n');
    indent(indent + 2).out.append("<figcaption>");
    Escaper.text(out, image.attributes().getOrDefault("alt", ""));
    out.append("</figcaption>\n");
    indent(indent).close("figure").append('\n');
  }

  private void heading(Element heading, int indent) {
    Map<String, String> attributes = heading.attributes();
    if (!attributes.containsKey("id") && settings.flag("auto_ids", true)) {
      attributes.put("id", ids.forHeading(heading));
    }
    if (attributes.containsKey("id")
        && settings.isInToc(heading.number)
        && !attributes.getOrDefault("class", "").contains("no_toc")) {
      tocHeadings.add(heading);
    }
    int level = Math.max(1, Math.min(6, heading.number + settings.number("header_offset", 0)));
    indent(indent).marked(Marks.HEADING, "h" + level, heading, indent).append('\n');
  }

  private void container(Element container, int indent) {
    indent(indent).open(container.name, container).append(">\n");
    children(container, indent + 2);
    indent(indent).close(container.name).append('\n');
  }

  private void list(Element list, int indent) {
    if (tocList == null && list.refersTo("toc")) {
      tocList = list;
      tocAt = out.length();
    } else if (footnotesAt < 0 && list.refersTo("footnotes")) {
      footnotesAt = out.length();
    } else {
      container(list, indent);
    }
  }

  private void item(Element item, int indent) {
    Element first = Element.first(item);
    boolean compact = first == null || (first.kind == Kind.PARAGRAPH && first.bare);
    indent(indent).open(item.name, item).append(compact ? ">" : ">\n");
    children(item, indent + 2);
    boolean ownLine = !compact || out.charAt(out.length() - 1) == '\n' || tocAt == out.length();
    indent(ownLine ? indent : 0).close(item.name).append('\n');
  }

  private void cell(Element cell, int indent) {
    if (!cell.name.equals("dt")) {
      if (!cell.hasChildren()) {
        cell.appendChild(Typography.entity(Typography.NO_BREAK_SPACE));
      }
    } else if (cell.getParent() instanceof Element list && list.attributeList != null) {
      String prefix = list.attributeList.termIdPrefix();
      if (prefix != null) {
        cell.attributes().putIfAbsent("id", prefix + HeadingIds.slug(cell.text()));
      }
    }
    indent(indent).wrap(cell.name, cell, indent).append('\n');
  }

  private void codeBlock(Element block, int indent) {
    indent(indent);
    boolean wanted = context.marks(Marks.CODE);
    out.append(wanted ? Marks.OPEN : "");
    if (code.block(out, block)) {
      indent(indent).close("div").append('\n');
    }
    if (wanted) {
      String language = Objects.requireNonNullElse(CodeWriter.languageOf(block.attributes()), "");
      out.insert(out.length() - 1, Marks.closeCode(block.line, block.info, language, block.text()));
    }
  }

  private void math(Element math, int indent) {
    boolean engine = settings.usesMathEngine();
    String formula = Escaper.all(math.text());
    if (engine && !math.hasAttributes()) {
      out.append(math.block ? "\\[" + formula + "\\]\n" : "\\(" + formula + "\\)");
      return;
    }
    if (!engine) {
      AttributeList.addClass(math.attributes(), "kdmath");
    }
    if (math.block) {
      indent(indent).open("div", math).append('>');
      out.append(engine ? "\\[" + formula + "\\]\n" : "$$\n" + formula + "\n$$");
      close("div").append('\n');
    } else {
      open("span", math).append(">$").append(formula).append("$</span>");
    }
  }

  /** Whether an element is a block with lines of its own, which it is not inside raw HTML. */
  private static boolean standsAlone(Element element) {
    return element.block
        && !(element.getParent() instanceof Element parent && parent.content == Content.RAW);
  }

  private void alone(Element element, String text, int indent) {
    boolean alone = standsAlone(element);
    indent(alone ? indent : 0).out.append(text).append(alone ? "\n" : "");
  }

  private void html(Element element, int indent) {
    boolean alone = standsAlone(element);
    indent(alone ? indent : 0).open(element.name, element);
    if (Elements.isVoid(element.name)
        || (element.block && element.bare && element.content == Content.RAW)) {
      out.append(" />");
    } else if (element.content == Content.BLOCKS && element.hasChildren()) {
      out.append(">\n");
      children(element, indent + 2);
      if (out.charAt(out.length() - 1) != '\n' || tocAt == out.length()) {
        out.append('\n');
      }
      indent(indent).close(element.name);
    } else {
      out.append('>');
      children(element, indent + 2);
      close(element.name);
    }
    out.append(alone ? "\n" : "");
  }
}
