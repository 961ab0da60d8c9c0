package dev.frontis.engine.internal.render.convert;

import dev.frontis.api.markdown.Markup;
import dev.frontis.api.text.Escapes;
import dev.frontis.markdown.internal.extend.Marks;
import dev.frontis.markdown.internal.extend.Part;
import java.util.ArrayList;
import java.util.List;

/** Gathers what a Markdown syntax writes, as parts for a reader. */
final class MarkupParts implements Markup {
  static final int NO_BLOCKS = -1;

  private final List<Part> parts = new ArrayList<>();
  private final StringBuilder html = new StringBuilder();
  private final int bodyLine;
  private boolean inTag;

  /** Takes the line on which the block's body starts, or {@link #NO_BLOCKS} for a span. */
  MarkupParts(int bodyLine) {
    this.bodyLine = bodyLine;
  }

  List<Part> parts() {
    if (html.length() > 0) {
      parts.add(new Part(Part.Kind.HTML, Marks.clean(html.toString()), 0));
      html.setLength(0);
    }
    return parts;
  }

  @Override
  public Markup html(String text) {
    int open = text.lastIndexOf('<');
    int close = text.lastIndexOf('>');
    inTag = open == close ? inTag : open > close;
    html.append(text);
    return this;
  }

  @Override
  public Markup text(String text) {
    return inTag ? html(Escapes.html(text)) : add(Part.Kind.TEXT, text, 0);
  }

  @Override
  public Markup inline(String markdown) {
    return add(Part.Kind.INLINE, lineFeeds(markdown), 0);
  }

  @Override
  public Markup blocks(String markdown) {
    return blocks(markdown, bodyLine);
  }

  @Override
  public Markup blocks(String markdown, int line) {
    if (bodyLine == NO_BLOCKS) {
      throw new IllegalStateException("an inline syntax cannot write blocks");
    }
    return add(Part.Kind.BLOCKS, lineFeeds(markdown), line);
  }

  private static String lineFeeds(String text) {
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }

  private Markup add(Part.Kind kind, String text, int line) {
    if (!text.isEmpty()) {
      parts().add(new Part(kind, Marks.clean(text), line));
    }
    return this;
  }
}
