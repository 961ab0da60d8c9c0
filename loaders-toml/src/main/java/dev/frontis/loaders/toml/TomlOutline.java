package dev.frontis.loaders.toml;

import dev.frontis.api.internal.Lines;
import dev.frontis.api.internal.editing.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;

/** Finds where each statement of valid TOML stands; tomlj tells where one starts, but not ends. */
final class TomlOutline {
  /**
   * A table header, or a key with its value.
   *
   * @param path from the top, with an index after each array of tables
   * @param start where its first line starts
   * @param end where the line after it starts
   * @param value null for a header
   */
  record Statement(List<String> path, int start, int end, @Nullable Node value) {}

  private final String text;
  private final Map<List<String>, Integer> lastIndexes = new HashMap<>();

  private TomlOutline(String text) {
    this.text = text;
  }

  static List<Statement> of(String text) {
    return new TomlOutline(text).statements();
  }

  static boolean hasComments(String text) {
    return find(text, 0, "#") < text.length();
  }

  private List<Statement> statements() {
    List<Statement> statements = new ArrayList<>();
    List<String> table = List.of();
    int at = Lines.skipSpace(text, 0);
    while (at < text.length()) {
      int end;
      Node value = null;
      List<String> path;
      if (text.charAt(at) == '[') {
        boolean many = text.startsWith("[[", at);
        end = find(text, at, "]");
        table = header(keys(text.substring(at + (many ? 2 : 1), end)), many);
        path = table;
      } else {
        value = entry(at);
        end = value.valueEnd;
        path = new ArrayList<>(table);
        path.addAll(keys(value.key));
      }
      statements.add(new Statement(path, Lines.start(text, at), Lines.next(text, end), value));
      at = Lines.skipSpace(text, Lines.next(text, end));
    }
    return statements;
  }

  static List<String> keys(String dotted) {
    return Toml.parseDottedKey(dotted.strip());
  }

  private List<String> header(List<String> keys, boolean many) {
    List<String> path = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      path.add(keys.get(i));
      if (many && i == keys.size() - 1) {
        lastIndexes.put(List.copyOf(path), lastIndexes.getOrDefault(path, -1) + 1);
      }
      Integer index = lastIndexes.get(path);
      if (index != null) {
        path.add(index.toString());
      }
    }
    return path;
  }

  /** The node's key is as it was written, so it may be dotted or quoted. */
  private Node entry(int start) {
    int equals = find(text, start, "=");
    return fill(new Node(text.substring(start, equals), start), Lines.skipBlanks(text, equals + 1));
  }

  private Node fill(Node node, int start) {
    node.valueStart = start;
    char first = text.charAt(start);
    if (first != '[' && first != '{') {
      int end = find(text, start, ",]}#\n");
      node.valueEnd = start + text.substring(start, end).stripTrailing().length();
      return node;
    }
    node.flow = true;
    node.kind = first == '[' ? Node.Kind.LIST : Node.Kind.MAP;
    int at = Lines.skipSpace(text, start + 1);
    while (text.charAt(at) != ']' && text.charAt(at) != '}') {
      String index = Integer.toString(node.children.size());
      Node child = first == '{' ? entry(at) : fill(new Node(index, at), at);
      node.children.add(child);
      at = Lines.skipSpace(text, child.valueEnd);
      at = text.charAt(at) == ',' ? Lines.skipSpace(text, at + 1) : at;
    }
    node.valueEnd = at + 1;
    return node;
  }

  /** Returns the offset of the first of {@code stops} that is outside any string. */
  static int find(String text, int from, String stops) {
    int at = from;
    while (at < text.length() && stops.indexOf(text.charAt(at)) < 0) {
      char c = text.charAt(at);
      at = c == '"' || c == '\'' ? stringEnd(text, at, c) : at + 1;
    }
    return at;
  }

  private static int stringEnd(String text, int start, char quote) {
    String triple = String.valueOf(quote).repeat(3);
    String closer = text.startsWith(triple, start) ? triple : String.valueOf(quote);
    int at = start + closer.length();
    while (at < text.length() && !text.startsWith(closer, at)) {
      if (closer.length() == 1 && text.charAt(at) == '\n') {
        return at;
      }
      at += quote == '"' && text.charAt(at) == '\\' ? 2 : 1;
    }
    at += closer.length();
    // A multi-line string may end in quotes of its own.
    while (closer.length() == 3 && Lines.charAt(text, at) == quote) {
      at++;
    }
    return Math.min(at, text.length());
  }
}
