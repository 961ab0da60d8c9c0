package dev.frontis.liquid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code tablerow}. */
record TableRowTag(LoopHead head, Block body) implements Node {
  static Node parse(Parser parser, Token tag) {
    return new TableRowTag(parser.markup(tag).loop(true), parser.body(tag));
  }

  @Override
  public void render(Context context, StringBuilder out) {
    Object collection = head.collection(context);
    if (!Values.isTruthy(collection)) {
      return;
    }
    Long limit = head.options.containsKey("limit") ? number("limit", context) : null;
    List<?> items = LoopHead.window(collection, number("offset", context), limit);
    boolean hasColumns = context.liquid.jekyll || head.options.containsKey("cols");
    Cell cell = new Cell(items.size(), hasColumns ? number("cols", context) : items.size());
    Map<String, @Nullable Object> scope = new HashMap<>();
    scope.put("tablerowloop", cell);
    out.append("<tr class=\"row1\">\n");
    context.push(scope);
    try {
      for (; cell.index < cell.length; cell.index++) {
        context.step();
        if (cell.index > 0 && cell.column() == 0) {
          out.append("</tr>\n<tr class=\"row").append(cell.row()).append("\">");
        }
        scope.put(head.variable, items.get(cell.index));
        out.append("<td class=\"col").append(cell.column() + 1).append("\">");
        body.render(context, out);
        context.checkLength(out.append("</td>").length());
        if (Interrupt.endsLoop(context)) {
          break;
        }
      }
    } finally {
      context.pop();
    }
    out.append("</tr>\n");
  }

  private long number(String option, Context context) {
    return Numbers.truncate(head.option(option, context));
  }

  /** The {@code tablerowloop} variable. */
  private static final class Cell extends LoopState {
    private final long columns;

    Cell(int length, long columns) {
      super(length);
      this.columns = columns < 1 ? Long.MAX_VALUE : columns;
    }

    long column() {
      return index % columns;
    }

    long row() {
      return index / columns + 1;
    }

    @Override
    List<String> ownKeys() {
      return List.of("col", "col0", "col_first", "col_last", "row");
    }

    @Override
    @Nullable Object own(String key) {
      return switch (key) {
        case "col" -> column() + 1;
        case "col0" -> column();
        case "col_first" -> column() == 0;
        case "col_last" -> column() + 1 == columns;
        case "row" -> row();
        default -> null;
      };
    }

    @Override
    public String toString() {
      return "Liquid::TablerowloopDrop";
    }
  }
}
