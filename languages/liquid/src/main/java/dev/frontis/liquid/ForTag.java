package dev.frontis.liquid;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** {@code for}, with its {@code else}. */
final class ForTag implements Silent {
  private final LoopHead head;
  private final boolean resumes;
  private final Block body;
  private final Block otherwise;
  private final boolean silent;

  private ForTag(LoopHead head, List<Block> branches) {
    this.head = head;
    resumes = head.options.get("offset") instanceof Lookup offset && offset.isNamed("continue");
    silent = Block.silence(branches);
    body = branches.get(0);
    otherwise = branches.get(1);
  }

  static Node parse(Parser parser, Token tag) {
    LoopHead head = parser.markup(tag).loop(false);
    Parser.Section first = parser.section(tag, "else");
    Block otherwise = first.end.name.equals("else") ? parser.body(tag) : Block.EMPTY;
    return new ForTag(head, Arrays.asList(first.block, otherwise));
  }

  @Override
  public void render(Context context, StringBuilder out) {
    Variables variables = context.variables;
    Object start = resumes ? variables.loopEnds.get(head.name) : head.option("offset", context);
    long offset = start == null ? 0 : Values.toInteger(start);
    Object limit = head.option("limit", context);
    List<?> items =
        LoopHead.window(
            head.collection(context), offset, limit == null ? null : Values.toInteger(limit));
    int length = items.size();
    variables.loopEnds.put(head.name, offset + length);
    if (length == 0) {
      otherwise.render(context, out);
      return;
    }
    ForLoop outer = variables.loop;
    ForLoop loop = new ForLoop(head.name, length, outer);
    Map<String, @Nullable Object> scope = new HashMap<>();
    scope.put("forloop", loop);
    variables.loop = loop;
    variables.push(scope);
    try {
      for (; loop.index < length; loop.index++) {
        context.step();
        scope.put(head.variable, items.get(head.reversed ? length - 1 - loop.index : loop.index));
        body.render(context, out);
        if (Interrupt.endsLoop(context)) {
          break;
        }
      }
    } finally {
      variables.pop();
      variables.loop = outer;
    }
  }

  @Override
  public boolean isSilent() {
    return silent;
  }
}
