package dev.frontis.markdown.internal.kramdown;

import com.vladsch.flexmark.util.ast.Block;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A node of the tree. flexmark's own node classes have no room for attributes, which kramdown
 * allows on everything.
 */
final class Element extends Block {
  final Kind kind;

  /** The tag; for a code block, the language as written; for a footnote, its label. */
  String name = "";

  /** A heading's level, or an entity's code point. */
  int number;

  /** The line of the document where the enclosing top-level block starts. */
  int line = 1;

  /** For kinds that can be either: whether this is a block rather than a span. */
  boolean block;

  /** A paragraph without its tags, or an HTML element without an end tag. */
  boolean bare;

  /** For a fenced block, all that follows the fence. */
  String info = "";

  Content content = Content.SPANS;

  /** The attribute lists written for this element. */
  @Nullable AttributeList attributeList;

  private @Nullable Map<String, String> attributes;
  private CharSequence text = "";

  Element(Kind kind) {
    this.kind = kind;
  }

  static Element named(Kind kind, String name) {
    Element element = new Element(kind);
    element.name = name;
    return element;
  }

  static Element withText(Kind kind, String text) {
    Element element = new Element(kind);
    element.text = text;
    return element;
  }

  static @Nullable Element first(Node parent) {
    return (Element) parent.getFirstChild();
  }

  static @Nullable Element last(Node parent) {
    return (Element) parent.getLastChild();
  }

  /** Adds text to a parent, joining it to text that is already at the end. */
  static void addText(Node parent, Kind kind, String source, int from, int to) {
    if (from >= to) {
      return;
    }
    Element last = last(parent);
    if (last != null && last.kind == kind) {
      last.append(source, from, to);
    } else {
      parent.appendChild(withText(kind, source.substring(from, to)));
    }
  }

  @Nullable Element next() {
    return (Element) getNext();
  }

  @Nullable Element previous() {
    return (Element) getPrevious();
  }

  /** Moves all children of another element here; {@link #takeChildren} leaves stale parents. */
  void adoptChildren(Element other) {
    for (Element child = first(other); child != null; child = first(other)) {
      appendChild(child);
    }
  }

  boolean is(Kind kind, String name) {
    return this.kind == kind && this.name.equals(name);
  }

  String text() {
    String value = text.toString();
    text = value;
    return value;
  }

  void setText(String value) {
    text = value;
  }

  void append(String source, int from, int to) {
    StringBuilder builder = text instanceof StringBuilder open ? open : new StringBuilder(text);
    text = builder.append(source, from, to);
  }

  /** The HTML attributes in the order of output; changes to the map last. */
  Map<String, String> attributes() {
    if (attributes == null) {
      attributes = new LinkedHashMap<>(4);
    }
    return attributes;
  }

  boolean hasAttributes() {
    return attributes != null && !attributes.isEmpty();
  }

  AttributeList openAttributeList() {
    if (attributeList == null) {
      attributeList = new AttributeList();
    }
    return attributeList;
  }

  /** Whether an attribute list holds this bare word, as in {@code {:toc}}. */
  boolean refersTo(String word) {
    return attributeList != null && attributeList.refersTo(word);
  }

  @Override
  public BasedSequence[] getSegments() {
    return EMPTY_SEGMENTS;
  }
}
