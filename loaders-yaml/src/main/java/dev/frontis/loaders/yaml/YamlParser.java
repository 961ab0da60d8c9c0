package dev.frontis.loaders.yaml;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.Limits;
import dev.frontis.api.Position;
import dev.frontis.api.Source;
import dev.frontis.api.ValueList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/** Builds values straight from the parser's events, so that no tag can reach a constructor. */
final class YamlParser {
  /** A value, with its size and height once every alias in it is expanded. */
  private record Value(@Nullable Object object, @Nullable String written, long size, int height) {}

  private final Source source;
  private final YamlEvents events;

  /** An anchor maps to null while its own value is being read. */
  private final Map<String, @Nullable Value> anchors = new HashMap<>();

  private long expansion;
  private int count;

  private YamlParser(Source source) {
    this.source = source;
    this.events = new YamlEvents(source);
  }

  /** Returns the value of each document, less those with no text at all. */
  static List<@Nullable Object> documents(Source source) {
    return new YamlParser(source).read();
  }

  private List<@Nullable Object> read() {
    List<@Nullable Object> documents = new ArrayList<>();
    for (Event e = events.next(); e.getEventId() != Event.ID.StreamEnd; e = events.next()) {
      if (e instanceof NodeEvent node) {
        anchors.clear();
        Value value = node(node, 0);
        if (value.object() != null || !"".equals(value.written())) {
          documents.add(value.object());
        }
      }
    }
    return documents;
  }

  private Value node(NodeEvent event, int depth) {
    if (event instanceof AliasEvent alias) {
      return alias(alias, depth);
    }
    String anchor = event.getAnchor().map(Anchor::getValue).orElse(null);
    if (anchor != null) {
      anchors.put(anchor, null);
    }
    Value value;
    if (event instanceof ScalarEvent scalar) {
      Object object = YamlTags.scalar(scalar, source, events);
      value = new Value(object, scalar.getValue(), 1L + scalar.getValue().length(), 0);
    } else {
      if (depth >= Limits.DEPTH) {
        throw error(event, Limits.tooDeep());
      }
      YamlTags.checkCollection((CollectionStartEvent) event, source, events);
      value = event.getEventId() == Event.ID.MappingStart ? map(depth) : list(depth);
    }
    if (anchor != null) {
      anchors.putIfAbsent(anchor, value);
    }
    return value;
  }

  private Value alias(AliasEvent event, int depth) {
    String name = event.getAlias().getValue();
    Value value = anchors.get(name);
    if (value == null) {
      throw error(
          event,
          anchors.containsKey(name)
              ? Diagnostic.error("the alias *" + name + " stands inside the value that it names")
                  .withHint("a value cannot contain itself; remove the alias")
              : Diagnostic.error(
                      "*" + name + " is an alias, and no anchor &" + name + " comes before it")
                  .withHint("if it is text, quote this value"));
    }
    expansion += value.size();
    if (expansion > Limits.ALIAS_EXPANSION) {
      throw error(
          event,
          Diagnostic.error("aliases repeat more than the limit of 10,000,000 values and characters")
              .withHint("use fewer aliases within anchored values"));
    }
    if (depth + value.height() > Limits.DEPTH) {
      throw error(event, Limits.tooDeep());
    }
    return value;
  }

  private Value list(int depth) {
    ValueList.Builder list = ValueList.builder();
    long size = 1;
    int height = 0;
    for (NodeEvent event = nextChild(); event != null; event = nextChild()) {
      Value item = node(event, depth + 1);
      list.add(item.object(), events.position(event), item.written());
      size += item.size();
      height = Math.max(height, item.height());
    }
    return new Value(list.build(), null, size, height + 1);
  }

  private Value map(int depth) {
    FrontMatter.Builder map = FrontMatter.builder();
    Map<String, Position> ownKeys = new HashMap<>();
    long size = 1;
    int height = 0;
    for (NodeEvent event = nextChild(); event != null; event = nextChild()) {
      Value keyValue = node(event, depth + 1);
      String key = key(event, keyValue);
      Value value = node((NodeEvent) events.next(), depth + 1);
      size += keyValue.size() + value.size();
      height = Math.max(height, value.height());
      if (key.equals("<<") && event instanceof ScalarEvent scalar && scalar.isPlain()) {
        merge(event, value.object(), map);
        continue;
      }
      Position position = events.position(event);
      Position first = ownKeys.put(key, position);
      if (first != null) {
        source.warnDuplicate(key, first, position);
      }
      map.put(key, value.object(), position, value.written());
    }
    return new Value(map.build(), null, size, height + 1);
  }

  private String key(Event event, Value key) {
    if (key.written() != null) {
      return key.written();
    }
    if (source.isYaml11() && key.size() < 1000) {
      // Jekyll reads an unquoted {{ x }} as a map whose key is a map, and goes on.
      return String.valueOf(key.object());
    }
    throw error(
        event,
        Diagnostic.error("a key must be text, but this one is a list or a map")
            .withHint("if this is Liquid, quote this value, as in title: \"{{ name }}\""));
  }

  private void merge(Event key, @Nullable Object value, FrontMatter.Builder map) {
    List<?> parts = value instanceof List<?> list ? list : Collections.singletonList(value);
    for (Object part : parts) {
      if (!(part instanceof FrontMatter other)) {
        throw error(
            key,
            Diagnostic.error("<< merges a map or a list of maps, and this is neither")
                .withHint("write <<: *name, or quote the key"));
      }
      if (source.isYaml11() && parts.size() == 1) {
        map.putAll(other);
      } else {
        map.putMissing(other);
      }
      count += other.size();
    }
  }

  private @Nullable NodeEvent nextChild() {
    if (!(events.next() instanceof NodeEvent event)) {
      return null;
    }
    if (++count > Limits.VALUES) {
      throw error(event, Limits.tooManyValues());
    }
    return event;
  }

  private DiagnosticException error(Event event, Diagnostic problem) {
    return new DiagnosticException(source.place(problem, events.position(event)));
  }
}
