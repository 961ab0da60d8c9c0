package dev.frontis.loaders.json;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.Limits;
import dev.frontis.api.Position;
import dev.frontis.api.Source;
import dev.frontis.api.ValueList;
import dev.frontis.api.Values;
import dev.frontis.api.internal.Lines;
import dev.frontis.api.internal.editing.Node;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lets gson judge and decode the text, and follows it token by token, as gson gives no offsets. */
final class JsonParser {
  private final Source source;
  private final String text;
  private final JsonReader reader;

  /** The end of the last token that gson accepted, and the separator due after it, or a space. */
  private int at;

  private char separator = ' ';
  private @Nullable String written;

  private JsonParser(Source source, boolean lacksBraces) {
    this.source = source;
    this.text = source.text();
    this.reader = new JsonReader(new StringReader(lacksBraces ? "{" + text + "}" : text));
    reader.setStrictness(Strictness.STRICT);
  }

  /** Returns the value, and records in {@code outline}, if there is one, where its parts stand. */
  static @Nullable Object parse(Source source, boolean lacksBraces, @Nullable Node outline) {
    if (source.text().length() > Limits.VALUES) {
      refuseTooManyValues(source);
    }
    JsonParser parser = new JsonParser(source, lacksBraces);
    try {
      Object value = lacksBraces ? parser.members(outline, 0) : parser.value(outline, 0);
      parser.separator = '\n';
      if (parser.reader.peek() != JsonToken.END_DOCUMENT) {
        throw new DiagnosticException(parser.explain());
      }
      return value;
    } catch (IOException e) {
      throw new DiagnosticException(parser.explain(), e);
    }
  }

  private @Nullable Object value(@Nullable Node node, int depth) throws IOException {
    JsonToken token = reader.peek();
    int start = nextToken();
    Object value;
    if (token == JsonToken.BEGIN_OBJECT || token == JsonToken.BEGIN_ARRAY) {
      if (depth >= Limits.DEPTH) {
        throw new DiagnosticException(source.place(Limits.tooDeep(), source.position(start)));
      }
      passed(start + 1, ' ');
      value = token == JsonToken.BEGIN_OBJECT ? members(node, depth) : items(node, depth);
      passed(skipSpace(text, at) + 1, ',');
      written = null;
    } else {
      value = scalar(token, start);
    }
    if (node != null) {
      node.valueStart = start;
      node.valueEnd = at;
    }
    return value;
  }

  private @Nullable Object scalar(JsonToken token, int start) throws IOException {
    written = null;
    if (token == JsonToken.STRING) {
      String string = reader.nextString();
      passed(stringEnd(text, start), ',');
      return string;
    }
    reader.skipValue();
    int end = start;
    while (" \t\n,]}".indexOf(Lines.charAt(text, end)) < 0) {
      end++;
    }
    String word = text.substring(start, end);
    Object value = token == JsonToken.NUMBER ? Values.parseNumber(word) : Values.toBoolean(word);
    if (value == null && !word.equals("null")) {
      throw new DiagnosticException(explain());
    }
    passed(end, ',');
    written = word;
    return value;
  }

  private FrontMatter members(@Nullable Node node, int depth) throws IOException {
    FrontMatter.Builder map = FrontMatter.builder();
    reader.beginObject();
    while (reader.hasNext()) {
      String key = reader.nextName();
      int start = nextToken();
      Position position = source.position(start);
      passed(stringEnd(text, start), ':');
      Position first = map.position(key).orElse(null);
      if (first != null) {
        source.warnDuplicate(key, first, position);
      }
      Object value = value(child(node, key, start), depth + 1);
      map.put(key, value, position, written);
    }
    reader.endObject();
    mark(node, Node.Kind.MAP);
    return map.build();
  }

  private List<Object> items(@Nullable Node node, int depth) throws IOException {
    ValueList.Builder list = ValueList.builder();
    reader.beginArray();
    for (int index = 0; reader.hasNext(); index++) {
      int start = nextToken();
      Position position = source.position(start);
      Object value =
          value(node == null ? null : child(node, Integer.toString(index), start), depth + 1);
      list.add(value, position, written);
    }
    reader.endArray();
    mark(node, Node.Kind.LIST);
    return list.build();
  }

  /** Counts before anything is built, as that many values might not fit in memory. */
  private static void refuseTooManyValues(Source source) {
    String text = source.text();
    int count = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '"') {
        at = stringEnd(text, at) - 1;
      } else if ((c == ',' || c == '[' || c == '{') && ++count > Limits.VALUES) {
        throw new DiagnosticException(source.place(Limits.tooManyValues(), source.position(at)));
      }
    }
  }

  private static @Nullable Node child(@Nullable Node parent, String key, int start) {
    if (parent == null) {
      return null;
    }
    Node child = new Node(key, start);
    parent.children.add(child);
    return child;
  }

  private static void mark(@Nullable Node node, Node.Kind kind) {
    if (node != null) {
      node.kind = kind;
      node.flow = true;
    }
  }

  private void passed(int end, char due) {
    at = end;
    separator = due;
  }

  private int nextToken() {
    int next = skipSpace(text, at);
    return next < text.length() && text.charAt(next) == separator
        ? skipSpace(text, next + 1)
        : next;
  }

  private Diagnostic explain() {
    return JsonErrors.explain(source, skipSpace(text, at), separator, nextToken());
  }

  static int skipSpace(String text, int from) {
    int at = from;
    while (at < text.length() && " \t\n".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }

  /** Returns the offset after the string that opens at {@code start}, or after its line. */
  static int stringEnd(String text, int start) {
    int at = start + 1;
    while (at < text.length() && text.charAt(at) != '"' && text.charAt(at) != '\n') {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(text.length(), at + 1);
  }
}
