package dev.frontis.liquid;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An output, or an {@code echo} tag. */
record Output(Expression value) implements Node {
  @Override
  public void render(Context context, StringBuilder out) {
    write(value.evaluate(context), context, out);
  }

  static void write(@Nullable Object value, Context context, StringBuilder out) {
    if (value instanceof String text) {
      out.append(text);
    } else if (value instanceof List<?> list
        && !(value instanceof Drop || value instanceof Range)) {
      for (Object item : list) {
        context.step();
        write(item, context, out);
        context.checkLength(out.length());
      }
    } else {
      out.append(Values.toText(value));
    }
  }
}
