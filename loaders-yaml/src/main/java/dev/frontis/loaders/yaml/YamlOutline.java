package dev.frontis.loaders.yaml;

import dev.frontis.api.Source;
import dev.frontis.api.internal.Lines;
import dev.frontis.api.internal.editing.Node;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/** Finds where each entry of valid YAML stands. */
final class YamlOutline {
  private final String text;
  private final YamlEvents events;

  private YamlOutline(Source source) {
    this.text = source.text();
    this.events = new YamlEvents(source);
  }

  /** Returns the top value, or null if there are only comments. */
  static @Nullable Node of(Source source) {
    YamlOutline outline = new YamlOutline(source);
    for (Event e = outline.events.next();
        e.getEventId() != Event.ID.StreamEnd;
        e = outline.events.next()) {
      if (e instanceof NodeEvent) {
        return outline.fill(new Node("", outline.events.start(e)), e, 0);
      }
    }
    return null;
  }

  /** A pound outside every scalar starts a comment. */
  static boolean hasComments(Source source) {
    YamlEvents events = new YamlEvents(source);
    String text = source.text();
    int from = 0;
    for (Event e = events.next(); e.getEventId() != Event.ID.StreamEnd; e = events.next()) {
      if (e instanceof ScalarEvent scalar) {
        int start = events.start(e);
        int end = scalar.isLiteral() || scalar.isFolded() ? Lines.end(text, start) : start;
        if (end > from && text.substring(from, end).contains("#")) {
          return true;
        }
        from = events.end(e);
      }
    }
    return text.indexOf('#', from) >= 0;
  }

  /** Reads the value that {@code event} starts; {@code from} is just after its colon or dash. */
  private Node fill(Node node, Event event, int from) {
    node.valueStart = events.start(event);
    node.valueEnd = events.end(event);
    if (event instanceof CollectionStartEvent collection) {
      node.flow = collection.isFlow();
      node.kind = event.getEventId() == Event.ID.MappingStart ? Node.Kind.MAP : Node.Kind.LIST;
      children(node, from);
    } else if (event instanceof ScalarEvent scalar && (scalar.isLiteral() || scalar.isFolded())) {
      endBlockScalar(node, scalar.getValue().endsWith("\n\n") || scalar.getValue().equals("\n"));
    }
    return node;
  }

  /** Blank lines after a block scalar belong to it only if it keeps them. */
  private void endBlockScalar(Node node, boolean keeps) {
    int end = node.valueEnd - 1;
    while (!keeps && Character.isWhitespace(text.charAt(end))) {
      end--;
    }
    node.valueEnd = Lines.end(text, end);
  }

  private void children(Node parent, int from) {
    int at = from;
    Event event = events.next();
    for (; event instanceof NodeEvent; event = events.next()) {
      Node child;
      if (parent.kind == Node.Kind.MAP) {
        Node key = fill(new Node("", 0), event, at);
        int start = key.valueStart;
        start -= start >= 2 && text.startsWith("? ", start - 2) ? 2 : 0;
        child = new Node(event instanceof ScalarEvent scalar ? scalar.getValue() : "", start);
        fill(child, events.next(), Lines.skipSpace(text, key.valueEnd) + 1);
      } else {
        int start = parent.flow ? events.start(event) : dash(at);
        child = fill(new Node(Integer.toString(parent.children.size()), start), event, start + 1);
      }
      parent.children.add(child);
      at = child.valueEnd;
    }
    parent.valueEnd = parent.flow ? events.end(event) : at;
  }

  /** Skips space, comments, anchors and tags to reach the next item's dash. */
  private int dash(int from) {
    int at = Lines.skipSpace(text, from);
    while (at < text.length() && text.charAt(at) != '-') {
      while (!Character.isWhitespace(Lines.charAt(text, at))) {
        at++;
      }
      at = Lines.skipSpace(text, at + 1);
    }
    return at;
  }
}
