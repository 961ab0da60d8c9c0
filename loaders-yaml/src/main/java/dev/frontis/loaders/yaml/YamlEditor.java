package dev.frontis.loaders.yaml;

import dev.frontis.api.Edit;
import dev.frontis.api.Source;
import dev.frontis.api.WriteStyle;
import dev.frontis.api.internal.Lines;
import dev.frontis.api.internal.editing.FlowEdits;
import dev.frontis.api.internal.editing.Moves;
import dev.frontis.api.internal.editing.Node;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Changes one entry's text, and leaves every other character of the block alone. */
final class YamlEditor {
  // No new block scalars: they would swallow an indented comment that follows.
  private final YamlWriter writer = new YamlWriter(WriteStyle.BLOCK, false);
  private final Source block;
  private final String text;
  private final Edit edit;

  private YamlEditor(Source block, Edit edit) {
    this.block = block;
    this.text = block.text();
    this.edit = edit;
  }

  static String apply(Source block, Edit edit) {
    return new YamlEditor(block, edit).apply();
  }

  private String apply() {
    Node root = YamlOutline.of(block);
    if (root == null || root.kind != Node.Kind.MAP) {
      String rest = root == null ? text : Lines.splice(text, root.valueStart, root.valueEnd, "");
      return edit.result().isEmpty() ? rest : rest + writer.document(edit.result());
    }
    Node parent = root;
    for (int depth = 1; ; depth++) {
      String step = edit.path().get(depth - 1);
      Node child = parent.child(step);
      boolean last = depth == edit.path().size();
      if (last && edit.isRemoval()) {
        return child == null ? text : remove(parent, child);
      }
      if (child == null) {
        // A key that came from a merge is overridden here.
        return add(parent, step, edit.valueAt(depth));
      }
      if (last && edit.movedFrom().isPresent()) {
        return Moves.move(text, parent, edit.movedFrom().getAsInt(), Integer.parseInt(step));
      }
      boolean empties =
          edit.isRemoval() && depth + 1 == edit.path().size() && isEmpty(edit.valueAt(depth));
      if (last
          || child.kind == Node.Kind.SCALAR
          || (empties && !child.flow && child.child("<<") == null)) {
        return replace(parent, child, edit.valueAt(depth));
      }
      parent = child;
    }
  }

  private static boolean isEmpty(@Nullable Object value) {
    return Map.of().equals(value) || List.of().equals(value);
  }

  private String add(Node parent, String key, @Nullable Object value) {
    boolean map = parent.kind == Node.Kind.MAP;
    if (parent.flow) {
      return FlowEdits.add(
          text, parent, map ? writer.flowEntry(key, value) : writer.flow(value, true));
    }
    String indent = indentOf(parent.children.get(0));
    String entry = map ? writer.entry(key, value, indent) : writer.item(value, indent);
    int at = Lines.next(text, parent.valueEnd);
    return Lines.splice(text, at, at, indent + entry + "\n");
  }

  private String remove(Node parent, Node child) {
    String cut;
    if (parent.flow) {
      cut = FlowEdits.remove(text, parent, child);
    } else if (Lines.isFirstOnLine(text, child.start)) {
      cut =
          Lines.splice(text, Lines.start(text, child.start), Lines.next(text, child.valueEnd), "");
    } else {
      // It shares a dash, which the next entry takes over unless a comment stands between.
      int next = Lines.next(text, child.valueEnd);
      int entry = Lines.skipBlanks(text, next);
      boolean adjacent = Lines.skipSpace(text, next) == entry;
      cut =
          Lines.splice(
              text, adjacent ? child.start : child.start - 1, adjacent ? entry : next - 1, "");
    }
    boolean duplicated =
        parent.children.stream().anyMatch(o -> o != child && o.key.equals(child.key));
    return duplicated ? apply(block.withText(cut), edit) : cut;
  }

  private String replace(Node parent, Node child, @Nullable Object value) {
    if (value instanceof String lines && staysBlockScalar(child, lines)) {
      int header = Lines.end(text, child.valueStart);
      int comment = text.substring(child.valueStart, header).indexOf(" #");
      String literal = YamlWriter.literal(lines, bodyIndent(child));
      int first = literal.indexOf('\n');
      String kept = comment < 0 ? "" : commentAfter(child.valueStart + comment);
      return Lines.splice(
          text, child.valueStart, child.valueEnd, Lines.splice(literal, first, first, kept));
    }
    if (parent.flow || child.flow || !writer.isBlock(value)) {
      return replaceWithOneLine(parent, child, oneLine(child, value, parent.flow));
    }
    String indent = indentOf(child);
    if (child.kind != Node.Kind.SCALAR && (child.kind == Node.Kind.LIST) == value instanceof List) {
      Node first = child.children.get(0);
      // A comment on the last line is about the entry that goes.
      int end = Lines.end(text, child.valueEnd);
      return Lines.splice(text, first.start, end, writer.block(value, indentOf(first)));
    }
    int from = afterIndicator(parent, child);
    String lines = writer.block(value, indent + "  ");
    if (parent.kind == Node.Kind.LIST) {
      return Lines.splice(text, from, child.valueEnd, " " + lines);
    }
    int end = Lines.end(text, child.valueEnd);
    String comment =
        child.valueEnd <= Lines.end(text, from)
            ? text.substring(child.valueEnd, end)
            : commentAfter(from);
    return Lines.splice(text, from, end, comment + "\n" + indent + "  " + lines);
  }

  /** Lines indented like the old ones can swallow nothing that those did not. */
  private boolean staysBlockScalar(Node old, String value) {
    return old.kind == Node.Kind.SCALAR
        && old.valueEnd > Lines.next(text, old.valueStart)
        && "|>".indexOf(text.charAt(old.valueStart)) >= 0
        && bodyIndent(old).length() > indentOf(old).length()
        && YamlWriter.fitsLiteral(value);
  }

  private String bodyIndent(Node scalar) {
    String body = text.substring(Lines.next(text, scalar.valueStart), scalar.valueEnd);
    int spaces =
        body.lines()
            .filter(line -> !line.isBlank())
            .mapToInt(line -> Lines.skipBlanks(line, 0))
            .min()
            .orElse(0);
    return " ".repeat(spaces);
  }

  private String replaceWithOneLine(Node parent, Node child, String value) {
    if (child.valueStart == child.valueEnd) {
      boolean bareKey = parent.flow && text.charAt(child.valueStart - 1) != ':';
      return Lines.splice(text, child.valueStart, child.valueEnd, (bareKey ? ": " : " ") + value);
    }
    if (parent.flow) {
      return Lines.splice(text, child.valueStart, child.valueEnd, value);
    }
    int from = afterIndicator(parent, child);
    if (child.valueStart < Lines.end(text, from) || child.kind == Node.Kind.SCALAR || child.flow) {
      int header =
          text.substring(child.valueStart, Lines.end(text, child.valueStart)).indexOf(" #");
      boolean literal = "|>".indexOf(text.charAt(child.valueStart)) >= 0 && header >= 0;
      String comment = literal ? commentAfter(child.valueStart + header) : "";
      return Lines.splice(text, child.valueStart, child.valueEnd, value + comment);
    }
    return Lines.splice(
        text, from, Lines.end(text, child.valueEnd), " " + value + commentAfter(from));
  }

  /** Keeps the quotes that the old value had. */
  private String oneLine(Node old, @Nullable Object value, boolean nested) {
    char first = old.valueStart == old.valueEnd ? ' ' : text.charAt(old.valueStart);
    if (value instanceof String string && old.kind == Node.Kind.SCALAR) {
      if (first == '\'' && YamlWriter.isPrintable(string)) {
        return "'" + string.replace("'", "''") + "'";
      }
      if (first == '"') {
        return YamlWriter.quoted(string);
      }
    }
    return writer.flow(value, nested);
  }

  private String commentAfter(int from) {
    boolean comment = Lines.charAt(text, Lines.skipBlanks(text, from)) == '#';
    return comment ? text.substring(from, Lines.end(text, from)) : "";
  }

  /** Returns the offset just after the colon or dash of a block entry. */
  private int afterIndicator(Node parent, Node child) {
    if (parent.kind == Node.Kind.LIST) {
      return child.start + 1;
    }
    int at = child.start;
    char quote = text.charAt(at);
    if (quote == '"' || quote == '\'') {
      for (at++; at < child.valueStart; at++) {
        boolean escape = quote == '"' ? text.charAt(at) == '\\' : text.startsWith("''", at);
        if (escape) {
          at++;
        } else if (text.charAt(at) == quote) {
          break;
        }
      }
    }
    while (at < child.valueStart
        && !(text.charAt(at) == ':' && Character.isWhitespace(Lines.charAt(text, at + 1)))) {
      at++;
    }
    return Math.min(at + 1, child.valueStart);
  }

  private String indentOf(Node entry) {
    return " ".repeat(entry.start - Lines.start(text, entry.start));
  }
}
