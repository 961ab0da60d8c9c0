package dev.frontis.markdown.internal.kramdown;

import java.util.Map;

/** Reads HTML inside a paragraph. Tags of blocks, and end tags that close nothing, are text. */
final class HtmlSpans {
  private HtmlSpans() {}

  static boolean read(SpanReader in) {
    int start = in.position;
    int end = Tag.commentEnd(in.context, in.text, start);
    if (end >= 0) {
      in.add(Element.withText(Kind.HTML_COMMENT, in.text.substring(start, end)), end);
      return true;
    }
    Tag tag = Tag.at(in.context, in.text, start);
    if (tag != null && !Elements.isBlock(tag.name())) {
      readElement(in, tag);
      return true;
    }
    end = tag == null ? Tag.endTagEnd(in.text, start) : tag.end();
    if (end >= 0) {
      in.takeText(end - start);
    }
    return end >= 0;
  }

  private static void readElement(SpanReader in, Tag tag) {
    boolean parsed =
        in.context.settings.parseSpanHtml
            && in.parent.content != Content.RAW
            && Elements.content(tag.name()) != Content.RAW;
    Content usual = parsed ? Content.SPANS : Content.RAW;
    boolean ignored = "block".equals(tag.attributes().get("markdown"));
    Content asked = tag.takeContent(usual);
    boolean raw = (ignored ? usual : asked) == Content.RAW;
    for (Map.Entry<String, String> attribute : tag.attributes().entrySet()) {
      attribute.setValue(onOneLine(attribute.getValue()));
    }
    Element element = tag.toElement(raw ? Content.RAW : Content.SPANS);
    in.add(element, tag.end());
    if (element.bare) {
      return;
    }
    SpanReader.Mode outer = in.mode;
    if (raw) {
      in.mode = SpanReader.Mode.HTML;
    } else if (outer == SpanReader.Mode.HTML) {
      in.mode = SpanReader.Mode.ALL;
    }
    in.context.enterHtml();
    if (in.readInside(element, new EndTag(in.text, tag.name()))) {
      in.position = Tag.endTagEnd(in.text, in.position);
    }
    in.context.leaveHtml();
    in.mode = outer;
  }

  private static String onOneLine(String value) {
    if (value.indexOf('\n') < 0) {
      return value;
    }
    StringBuilder out = new StringBuilder(value.length());
    for (int i = 0; i < value.length(); i++) {
      if (value.charAt(i) != '\n') {
        out.append(value.charAt(i));
      } else if (Chars.at(value, i - 1) != '\n') {
        out.append(' ');
      }
    }
    return out.toString();
  }

  private record EndTag(String text, String name) implements SpanReader.Closer {
    @Override
    public boolean closesAt(int index) {
      return Tag.endTagEnd(text, index) >= 0 && Tag.endTagName(text, index).equals(name);
    }
  }
}
