package dev.frontis.markdown.internal.kramdown;

import com.vladsch.flexmark.util.ast.Node;

/** Reads an HTML element that starts a line, up to its end tag rather than to a blank line. */
final class HtmlBlocks {
  private HtmlBlocks() {}

  static boolean read(BlockReader in) {
    if (readComment(in)) {
      skipLineEnd(in);
      return true;
    }
    Tag tag = Tag.at(in.context, in.text, in.lines.start(in.position));
    if (tag == null || Elements.isSpan(tag.name())) {
      return false;
    }
    readElement(in, tag, false);
    return true;
  }

  private static boolean readComment(BlockReader in) {
    int end = Tag.commentEnd(in.context, in.text, in.position);
    if (end >= 0) {
      Element comment = Element.withText(Kind.HTML_COMMENT, in.text.substring(in.position, end));
      comment.block = true;
      in.parent.appendChild(comment);
      in.position = end;
    }
    return end >= 0;
  }

  private static void readElement(BlockReader in, Tag tag, boolean insideRaw) {
    String name = tag.name();
    boolean parsed = !insideRaw && in.context.settings.parseBlockHtml;
    Element element = tag.toElement(Content.RAW);
    element.content = tag.takeContent(parsed ? Elements.content(name) : Content.RAW);
    if (element.hasAttributes()) {
      element.attributes().remove("markdown");
    }
    element.block = true;
    in.add(element);
    in.position = tag.end();
    boolean script = name.equals("script") || name.equals("style");
    if (script) {
      element.bare = false;
      element.appendChild(Element.withText(Kind.VERBATIM, takeUpToEndTag(in, name)));
    }
    if (element.content == Content.BLOCKS) {
      skipLineEnd(in);
    }
    if (script || element.bare) {
      return;
    }
    Node outer = in.parent;
    in.parent = element;
    in.context.enterHtml();
    switch (element.content) {
      case BLOCKS -> readBlocks(in, name);
      case SPANS -> element.appendChild(in.unread(takeUpToEndTag(in, name)));
      case RAW -> readRaw(in, name);
    }
    in.context.leaveHtml();
    in.parent = outer;
    if (!insideRaw) {
      skipLineEnd(in);
    }
  }

  private static void skipLineEnd(BlockReader in) {
    int end = Chars.skipBlanks(in.text, in.position);
    if (in.lines.at(end) == '\n') {
      in.position = end + 1;
    }
  }

  private static String takeUpToEndTag(BlockReader in, String name) {
    int from = in.position;
    for (int i = in.text.indexOf("</", from); i >= 0; i = in.text.indexOf("</", i + 2)) {
      int end = Tag.endTagEnd(in.text, i);
      if (end >= 0 && Tag.endTagName(in.text, i).equalsIgnoreCase(name)) {
        in.position = end;
        return in.text.substring(from, i);
      }
    }
    in.position = in.text.length();
    return in.text.substring(from);
  }

  private static void readBlocks(BlockReader in, String name) {
    in.context.enter();
    while (in.hasMore()) {
      int start = in.lines.start(in.position);
      int end = Tag.endTagEnd(in.text, start);
      if (end >= 0 && !Elements.isSpan(name) && Tag.endTagName(in.text, start).equals(name)) {
        in.position = end;
        break;
      }
      in.readBlock();
    }
    in.context.waiting = null;
    in.context.leave();
  }

  private static void readRaw(BlockReader in, String name) {
    String text = in.text;
    while (in.hasMore()) {
      int start = text.indexOf('<', in.position);
      Element.addText(in.parent, Kind.TEXT, text, in.position, start < 0 ? text.length() : start);
      if (start < 0) {
        in.position = text.length();
        return;
      }
      in.position = start;
      Tag tag = Tag.at(in.context, text, start);
      int end = Tag.endTagEnd(text, start);
      if (tag != null) {
        readElement(in, tag, true);
      } else if (end >= 0 && Tag.endTagName(text, start).equals(name)) {
        in.position = end;
        return;
      } else if (!readComment(in) && !readInstruction(in)) {
        in.position = Math.max(end, start + 1);
        Element.addText(in.parent, Kind.TEXT, text, start, in.position);
      }
    }
  }

  private static boolean readInstruction(BlockReader in) {
    int start = in.position;
    int close = in.lines.at(start + 1) == '?' ? in.context.find(in.text, "?>", start + 2) : -1;
    if (close >= 0) {
      in.position = close + 2;
      in.parent.appendChild(Element.withText(Kind.VERBATIM, in.text.substring(start, in.position)));
    }
    return close >= 0;
  }
}
