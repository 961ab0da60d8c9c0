package dev.frontis.plugins.mkdocs.jinja;

import io.pebbletemplates.pebble.node.expression.Expression;
import io.pebbletemplates.pebble.template.EvaluationContextImpl;
import io.pebbletemplates.pebble.template.ScopeChain;
import java.io.IOException;
import java.io.Writer;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The tags that name another template. */
final class Imports {
  private Imports() {}

  static Statement.Action include(Tag tag) {
    Expression<?> names = tag.expression();
    boolean optional = tag.take("ignore") && tag.take("missing");
    boolean shares = sharesContext(tag, true);
    return (self, out, context) -> {
      Object named = names.evaluate(self, context);
      if (!optional || first(named, context) != null) {
        require(named, context).render(out, scopes(shares, new HashMap<>(), context));
      }
    };
  }

  static Statement.Action whole(Tag tag) {
    Expression<?> name = tag.expression();
    tag.expect("as");
    String alias = tag.name();
    boolean shares = sharesContext(tag, false);
    return (self, out, context) ->
        context.getScopeChain().put(alias, module(name.evaluate(self, context), shares, context));
  }

  static Statement.Action names(Tag tag) {
    Expression<?> name = tag.expression();
    tag.expect("import");
    Map<String, String> byAlias = new LinkedHashMap<>();
    do {
      String wanted = tag.name();
      byAlias.put(tag.take("as") ? tag.name() : wanted, wanted);
    } while (tag.take(","));
    boolean shares = sharesContext(tag, false);
    return (self, out, context) -> {
      Object module = module(name.evaluate(self, context), shares, context);
      byAlias.forEach(
          (alias, wanted) ->
              context.getScopeChain().put(alias, Members.get(module, wanted, Run.of(context))));
    };
  }

  static Statement.Action parent(Tag tag) {
    Expression<?> name = tag.expression();
    return (self, out, context) ->
        context.getHierarchy().pushAncestor(require(name.evaluate(self, context), context));
  }

  private static boolean sharesContext(Tag tag, boolean usually) {
    boolean with = tag.take("with");
    if (!with && !tag.take("without")) {
      return usually;
    }
    tag.expect("context");
    return with;
  }

  /** Returns what a template sets and defines. */
  private static Map<String, @Nullable Object> module(
      @Nullable Object name, boolean shares, EvaluationContextImpl context) throws IOException {
    Map<String, @Nullable Object> defined = new HashMap<>();
    require(name, context).render(Writer.nullWriter(), scopes(shares, defined, context));
    return defined;
  }

  /** Without its context, a template still sees the variables that the rendering began with. */
  private static ScopeChain scopes(
      boolean shares, Map<String, @Nullable Object> own, EvaluationContextImpl context) {
    ScopeChain scopes = shares ? new Closure(context).under(own) : Run.of(context).scopes();
    scopes.pushScope(own);
    return scopes;
  }

  private static Template require(@Nullable Object names, EvaluationContextImpl context) {
    Template template = first(names, context);
    if (template == null) {
      throw new Failure(
          "there is no template \"" + Values.text(names) + "\"",
          "give its path from the folder of templates, without \"..\"");
    }
    return template;
  }

  private static @Nullable Template first(@Nullable Object names, EvaluationContextImpl context) {
    if (names instanceof Undefined undefined) {
      throw undefined.failure();
    }
    for (Object name : names instanceof List<?> list ? list : Collections.singletonList(names)) {
      Template template = Run.of(context).jinja.find(Values.text(name));
      if (template != null) {
        return template;
      }
    }
    return null;
  }
}
