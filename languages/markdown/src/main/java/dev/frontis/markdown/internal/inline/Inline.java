package dev.frontis.markdown.internal.inline;

import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import dev.frontis.markdown.internal.extend.Part;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A node below a block. It holds a range of its {@link Content} where flexmark's own inline nodes
 * hold a sequence for each marker, which nothing here would read.
 */
public final class Inline extends Node {
  /** What a node stands for. */
  public enum Kind {
    /** Holds all that a block contains. */
    ROOT,
    /** A range that holds nothing to escape. */
    PLAIN,
    /** A range to be escaped. */
    TEXT,
    /** The value of an escape or an entity, which smart punctuation leaves alone. */
    LITERAL,
    CODE,
    HTML,
    BREAK,
    EMPHASIS,
    STRONG,
    STRIKE,
    /** The value is the address. */
    LINK,
    /** An address that is its own text. */
    AUTOLINK,
    IMAGE,
    /** The value is the label as its definition spells it. */
    FOOTNOTE,
    /** An attribute list; text, if no element turns out to precede it. */
    ATTRIBUTES,
    /** A span of an added syntax, which has pieces and no children. */
    ADDED
  }

  /** A part of an added span. If it is Markdown, the root holds its nodes. */
  public record Piece(Part part, Content content, Inline root) {}

  public final Kind kind;
  int start;
  int end;
  String value = "";
  String title = "";
  List<Piece> pieces = List.of();

  Inline(Kind kind, int start, int end) {
    this.kind = kind;
    this.start = start;
    this.end = end;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  public String value() {
    return value;
  }

  public String title() {
    return title;
  }

  public List<Piece> pieces() {
    return pieces;
  }

  public @Nullable Inline first() {
    return (Inline) getFirstChild();
  }

  public @Nullable Inline following() {
    return (Inline) getNext();
  }

  /** Takes as children the siblings after one node and before another. */
  void adopt(Node after, Node before) {
    for (Node next = after.getNext(); next != null && next != before; next = after.getNext()) {
      appendChild(next);
    }
    after.insertAfter(this);
  }

  /** Takes the place of the bracket before this node, and all later siblings as children. */
  void replaceOpener() {
    Objects.requireNonNull(getPrevious()).unlink();
    for (Node next = getNext(); next != null; next = getNext()) {
      appendChild(next);
    }
  }

  @Override
  public BasedSequence[] getSegments() {
    return EMPTY_SEGMENTS;
  }
}
