package dev.frontis.plugins.mkdocs.jinja;

import io.pebbletemplates.pebble.node.BodyNode;
import io.pebbletemplates.pebble.node.NamedArgumentNode;
import io.pebbletemplates.pebble.node.expression.Expression;
import io.pebbletemplates.pebble.template.EvaluationContextImpl;
import io.pebbletemplates.pebble.template.PebbleTemplateImpl;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A macro, or the body of the tag {@code call}, with the scopes in which it was defined. */
record Macro(
    List<NamedArgumentNode> parameters, BodyNode body, PebbleTemplateImpl home, Closure closure)
    implements Callable {

  static Statement.Action parseDefinition(Tag tag) {
    String name = tag.name();
    List<NamedArgumentNode> parameters = tag.parameters();
    BodyNode body = tag.body();
    return (self, out, context) ->
        context.getScopeChain().put(name, new Macro(parameters, body, self, new Closure(context)));
  }

  static Statement.Action parseCall(Tag tag) {
    List<NamedArgumentNode> parameters = tag.parameters();
    if (!(tag.expression() instanceof Invocation call)) {
      throw tag.failure("\"call\" must call a macro", "write it as {% call name() %}");
    }
    BodyNode body = tag.body();
    return (self, out, context) -> {
      Macro caller = new Macro(parameters, body, self, new Closure(context));
      Object result = call.evaluate(self, context, Map.of("caller", caller));
      Run.of(context).write(out, Values.text(result));
    };
  }

  @Override
  public Object call(Arguments given) {
    Map<String, @Nullable Object> own = new HashMap<>();
    EvaluationContextImpl context = Template.context(home, closure.under(own));
    Run run = Run.of(context);
    Map<String, @Nullable Object> more = new LinkedHashMap<>(given.named());
    for (int i = 0; i < parameters.size(); i++) {
      String name = parameters.get(i).getName();
      Expression<?> usual = parameters.get(i).getValueExpression();
      if (i < given.positional().size() || more.containsKey(name)) {
        own.put(name, given.get(i, name, null));
        more.remove(name);
      } else {
        own.put(name, usual == null ? run.undefined(name, "") : usual.evaluate(home, context));
      }
    }
    if (more.containsKey("caller")) {
      own.put("caller", more.remove("caller"));
    }
    own.put("varargs", new Tuple(given.after(parameters.size()).positional()));
    own.put("kwargs", more);
    run.enter();
    try {
      return Tags.capture(body, home, context);
    } finally {
      run.leave();
    }
  }
}
