package dev.frontis.liquid;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code cycle}. Tags share a position if they name the same group, or list the same literals. */
final class CycleTag implements Node {
  private final @Nullable Expression group;
  private final List<Expression> values;
  private final Object unnamedKey;

  CycleTag(@Nullable Expression group, List<Expression> values) {
    this.group = group;
    this.values = values;
    List<@Nullable Object> key = new ArrayList<>();
    for (Expression value : values) {
      key.add(value instanceof Literal literal ? literal.value : value);
    }
    unnamedKey = key;
  }

  static Node parse(Markup markup) {
    return markup.lax().cycle();
  }

  @Override
  public void render(Context context, StringBuilder out) {
    Object key = group == null ? unnamedKey : Values.key(group.evaluate(context));
    int turn = context.variables.cycles.getOrDefault(key, 0);
    if (turn < values.size()) {
      Output.write(values.get(turn).evaluate(context), context, out);
    }
    context.variables.cycles.put(key, turn + 1 < values.size() ? turn + 1 : 0);
  }
}
