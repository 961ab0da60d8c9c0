package dev.frontis.plugins.mkdocs.jinja;

import io.pebbletemplates.pebble.node.BodyNode;
import io.pebbletemplates.pebble.node.expression.Expression;
import io.pebbletemplates.pebble.template.EvaluationContextImpl;
import io.pebbletemplates.pebble.template.PebbleTemplateImpl;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tag {@code for}. */
record Loop(
    Target target, @Nullable Expression<?> condition, BodyNode body, @Nullable BodyNode otherwise) {
  /** The variable {@code loop}, which a recursive loop calls for the items one level down. */
  private static final class Turn extends LinkedHashMap<String, @Nullable Object>
      implements Callable {
    private static final long serialVersionUID = 1L;

    private final transient Callable deeper;

    Turn(Callable deeper) {
      this.deeper = deeper;
    }

    @Override
    public @Nullable Object call(Arguments arguments) {
      return deeper.call(arguments);
    }
  }

  static Statement.Action parse(Tag tag) {
    Target target = Target.parse(tag);
    tag.expect("in");
    Expression<?> written = tag.tuple();
    Operators.Binary filtered =
        written instanceof Operators.Binary it && it.isCondition() ? it : null;
    Expression<?> items = filtered == null ? written : filtered.getLeftExpression();
    tag.take("recursive");
    BodyNode body = tag.body("else");
    Loop loop =
        new Loop(
            target,
            filtered == null ? null : filtered.getRightExpression(),
            body,
            tag.stoppedAt("else") ? tag.body() : null);
    return (self, out, context) -> loop.run(items.evaluate(self, context), 1, self, out, context);
  }

  private void run(
      @Nullable Object over,
      long depth,
      PebbleTemplateImpl self,
      Writer out,
      EvaluationContextImpl context)
      throws IOException {
    List<@Nullable Object> items = chosen(over, self, context);
    Run run = Run.of(context);
    Turn turn = new Turn(given -> nested(given.required(0, "items"), depth + 1, self, context));
    turn.put("length", (long) items.size());
    turn.put("depth", depth);
    turn.put("depth0", depth - 1);
    List<Object> last = new ArrayList<>();
    turn.put("changed", (Callable) given -> changed(last, given));
    for (int i = 0; i < items.size(); i++) {
      run.step();
      describe(turn, items, i, run);
      context.getScopeChain().pushScope();
      try {
        context.getScopeChain().put("loop", turn);
        target.assign(items.get(i), context);
        body.render(self, out, context);
      } finally {
        context.getScopeChain().popScope();
      }
    }
    if (items.isEmpty() && otherwise != null) {
      otherwise.render(self, out, context);
    }
  }

  private String nested(
      @Nullable Object items, long depth, PebbleTemplateImpl self, EvaluationContextImpl context) {
    StringWriter out = new StringWriter();
    Run.of(context).enter();
    try {
      run(items, depth, self, out, context);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      Run.of(context).leave();
    }
    return out.toString();
  }

  private List<@Nullable Object> chosen(
      @Nullable Object over, PebbleTemplateImpl self, EvaluationContextImpl context) {
    List<@Nullable Object> chosen = new ArrayList<>();
    context.getScopeChain().pushScope();
    for (Object item : Values.items(over)) {
      if (condition != null) {
        Run.of(context).step();
        target.assign(item, context);
      }
      if (condition == null || Values.isTrue(condition.evaluate(self, context))) {
        chosen.add(item);
      }
    }
    context.getScopeChain().popScope();
    return chosen;
  }

  private static void describe(Turn turn, List<@Nullable Object> items, int index, Run run) {
    long left = items.size() - (long) index;
    turn.put("index", index + 1L);
    turn.put("index0", (long) index);
    turn.put("revindex", left);
    turn.put("revindex0", left - 1);
    turn.put("first", index == 0);
    turn.put("last", left == 1);
    turn.put("previtem", index > 0 ? items.get(index - 1) : run.undefined("previtem", "loop"));
    turn.put("nextitem", left > 1 ? items.get(index + 1) : run.undefined("nextitem", "loop"));
    turn.put(
        "cycle",
        (Callable)
            given -> given.required(index % Math.max(1, given.positional().size()), "items"));
  }

  private static boolean changed(List<Object> last, Arguments given) {
    boolean changed = last.isEmpty() || !Values.same(last.get(0), given.positional());
    last.clear();
    last.add(given.positional());
    return changed;
  }
}
