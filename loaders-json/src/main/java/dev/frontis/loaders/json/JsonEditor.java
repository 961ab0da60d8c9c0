package dev.frontis.loaders.json;

import dev.frontis.api.Edit;
import dev.frontis.api.Source;
import dev.frontis.api.Values;
import dev.frontis.api.WriteStyle;
import dev.frontis.api.internal.Lines;
import dev.frontis.api.internal.editing.FlowEdits;
import dev.frontis.api.internal.editing.Moves;
import dev.frontis.api.internal.editing.Node;
import org.jspecify.annotations.Nullable;

/** Changes one member's text, and leaves the rest of the block alone. */
final class JsonEditor {
  private JsonEditor() {}

  static String apply(Source block, Edit edit) {
    String text = block.text();
    if (text.isBlank()) {
      return text + member(edit.path().get(0), edit.valueAt(1)) + "\n";
    }
    Node parent = new Node("", 0);
    JsonParser.parse(block, JsonLoader.lacksBraces(block), parent);
    for (int depth = 1; ; depth++) {
      String step = edit.path().get(depth - 1);
      Node child = parent.child(step);
      boolean last = depth == edit.path().size();
      if (child == null) {
        Object value = edit.valueAt(depth);
        return FlowEdits.add(
            text, parent, parent.kind == Node.Kind.MAP ? member(step, value) : json(value));
      }
      if (last && edit.movedFrom().isPresent()) {
        return Moves.move(text, parent, edit.movedFrom().getAsInt(), Integer.parseInt(step));
      }
      if (last && edit.isRemoval()) {
        String cut = FlowEdits.remove(text, parent, child);
        boolean duplicated = parent.children.stream().filter(o -> o.key.equals(step)).count() > 1;
        return duplicated ? apply(block.withText(cut), edit) : cut;
      }
      if (last || child.kind == Node.Kind.SCALAR) {
        return Lines.splice(text, child.valueStart, child.valueEnd, json(edit.valueAt(depth)));
      }
      parent = child;
    }
  }

  private static String member(String key, @Nullable Object value) {
    return json(key) + ": " + json(value);
  }

  private static String json(@Nullable Object value) {
    return Values.toJson(value, WriteStyle.INLINE);
  }
}
