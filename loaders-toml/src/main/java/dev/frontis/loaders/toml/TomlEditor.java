package dev.frontis.loaders.toml;

import dev.frontis.api.Edit;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.WriteStyle;
import dev.frontis.api.internal.Lines;
import dev.frontis.api.internal.editing.FlowEdits;
import dev.frontis.api.internal.editing.Moves;
import dev.frontis.api.internal.editing.Node;
import dev.frontis.loaders.toml.TomlOutline.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Changes one key's text, and leaves the rest of the block alone. tomlj's own editing would also
 * drop the comment and the blank line above a key that it removes.
 */
final class TomlEditor {
  private final TomlWriter writer = new TomlWriter(WriteStyle.INLINE);
  private final String text;
  private final Edit edit;
  private final List<String> path;
  private final List<Statement> statements;

  private TomlEditor(String text, Edit edit) {
    this.text = text;
    this.edit = edit;
    this.path = edit.path();
    this.statements = TomlOutline.of(text);
  }

  static String apply(String text, Edit edit) {
    return new TomlEditor(text, edit).apply();
  }

  private String apply() {
    for (Statement statement : statements) {
      Node value = statement.value();
      int depth = statement.path().size();
      if (value != null
          && startsWith(path, statement.path())
          && (depth < path.size() || !edit.isRemoval())) {
        return within(value, depth);
      }
    }
    if (edit.movedFrom().isPresent()) {
      return moveTable(edit.movedFrom().getAsInt());
    }
    for (int depth = 1; depth < path.size(); depth++) {
      if (edit.valueAt(depth) instanceof List && !isWritten(path.subList(0, depth))) {
        return add(depth);
      }
    }
    if (!edit.isRemoval()
        && edit.valueAt(path.size() - 1) instanceof List<?> list
        && !TomlWriter.isTables(list)) {
      // An array of tables can hold nothing else, so it becomes an ordinary array.
      return new TomlEditor(without(path.size() - 1, false), edit).add(path.size() - 1);
    }
    boolean keepHeader = !edit.isRemoval() && edit.valueAt(path.size()) instanceof Map;
    TomlEditor rest = new TomlEditor(without(path.size(), keepHeader), edit);
    if (!edit.isRemoval()) {
      return rest.add(path.size());
    }
    // A table that only its last key implied is still there, and empty.
    List<String> parent = path.subList(0, path.size() - 1);
    return parent.isEmpty() || rest.isWritten(parent) ? rest.text : rest.add(parent.size());
  }

  /** Moves one table of an array of tables, with the tables within it. */
  private String moveTable(int from) {
    List<String> moved = new ArrayList<>(path);
    moved.set(path.size() - 1, Integer.toString(from));
    int end = 0;
    for (Statement statement : statements) {
      end = startsWith(statement.path(), moved) ? statement.end() : end;
    }
    return Moves.lines(text, top(moved), end, top(path));
  }

  /** Returns where a table starts, with the comments above its header. */
  private int top(List<String> table) {
    int floor = 0;
    for (Statement statement : statements) {
      if (startsWith(statement.path(), table)) {
        return Moves.commentsAbove(text, statement.start(), floor);
      }
      floor = statement.end();
    }
    return floor;
  }

  private boolean isWritten(List<String> keys) {
    return statements.stream().anyMatch(statement -> startsWith(statement.path(), keys));
  }

  private String without(int depth, boolean keepHeader) {
    StringBuilder kept = new StringBuilder();
    int from = 0;
    for (Statement statement : statements) {
      if (startsWith(statement.path(), path.subList(0, depth))
          && !(keepHeader && statement.path().size() == depth)) {
        kept.append(text, from, statement.start());
        from = statement.end();
      }
    }
    return kept.append(text, from, text.length()).toString();
  }

  /** Adds the value at the path's first {@code depth} steps to the nearest table above it. */
  private String add(int depth) {
    List<String> target = path.subList(0, depth);
    int table = -1;
    int known = 0;
    for (int i = 0; i < statements.size(); i++) {
      Statement header = statements.get(i);
      if (header.value() == null
          && startsWith(target, header.path())
          && header.path().size() > known) {
        table = i;
        known = header.path().size();
      }
    }
    for (int steps = known; steps < depth; steps++) {
      if (edit.valueAt(steps) instanceof List) {
        return appendTable(steps);
      }
    }
    while (table + 1 < statements.size() && statements.get(table + 1).value() != null) {
      table++;
    }
    int at = table >= 0 ? statements.get(table).end() : statements.isEmpty() ? text.length() : 0;
    int line = table >= 0 ? statements.get(table).start() : at;
    String indent = table < 0 ? "" : text.substring(line, Lines.skipBlanks(text, line));
    String lines =
        known == depth
            ? entries(edit.valueAt(depth), indent)
            : indent + writer.entry(target.subList(known, depth), edit.valueAt(depth)) + "\n";
    return Lines.splice(text, at, at, lines);
  }

  private String appendTable(int depth) {
    List<String> keys = new ArrayList<>();
    for (int i = 0; i < depth; i++) {
      if (!(edit.valueAt(i) instanceof List)) {
        keys.add(path.get(i));
      }
    }
    int at = text.length();
    for (Statement statement : statements) {
      at = startsWith(statement.path(), path.subList(0, depth)) ? statement.end() : at;
    }
    String header = "[[" + TomlWriter.dotted(keys) + "]]\n";
    return Lines.splice(text, at, at, header + entries(edit.valueAt(depth + 1), ""));
  }

  private String entries(@Nullable Object table, String indent) {
    StringBuilder lines = new StringBuilder();
    if (table instanceof FrontMatter map) {
      map.forEach(
          (key, value) ->
              lines.append(indent).append(writer.entry(List.of(key), value)).append('\n'));
    }
    return lines.toString();
  }

  /** Edits within the value at the path's first {@code depth} steps. */
  private String within(Node node, int depth) {
    if (depth == path.size()) {
      return replace(node, depth);
    }
    List<String> rest = path.subList(depth, path.size());
    if (rest.size() == 1 && edit.movedFrom().isPresent()) {
      return Moves.move(text, node, edit.movedFrom().getAsInt(), Integer.parseInt(rest.get(0)));
    }
    for (Node child : node.children) {
      List<String> keys = TomlOutline.keys(child.key);
      boolean whole = keys.size() == rest.size();
      if (startsWith(rest, keys) && !(whole && edit.isRemoval())) {
        return within(child, depth + keys.size());
      }
      if (startsWith(keys, rest)) {
        return keys.size() == 1 ? FlowEdits.remove(text, node, child) : replace(node, depth);
      }
    }
    return FlowEdits.add(
        text,
        node,
        node.kind == Node.Kind.LIST
            ? writer.value(edit.valueAt(depth + 1))
            : writer.entry(rest, edit.valueAt(path.size())));
  }

  private String replace(Node node, int depth) {
    Object value = edit.valueAt(depth);
    String written = writer.value(value);
    if (value instanceof String string
        && text.charAt(node.valueStart) == '\''
        && string.chars().noneMatch(c -> c == '\'' || Character.isISOControl(c))) {
      written = "'" + string + "'";
    }
    return Lines.splice(text, node.valueStart, node.valueEnd, written);
  }

  private static boolean startsWith(List<String> path, List<String> prefix) {
    return path.size() >= prefix.size() && path.subList(0, prefix.size()).equals(prefix);
  }
}
