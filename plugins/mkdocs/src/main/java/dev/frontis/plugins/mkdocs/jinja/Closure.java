package dev.frontis.plugins.mkdocs.jinja;

import io.pebbletemplates.pebble.template.EvaluationContextImpl;
import io.pebbletemplates.pebble.template.Scope;
import io.pebbletemplates.pebble.template.ScopeChain;
import java.util.AbstractMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The scopes that were open where a macro was defined, whatever is open where it is called. */
final class Closure extends AbstractMap<String, @Nullable Object> {
  private final List<Scope> innermostFirst;

  Closure(EvaluationContextImpl context) {
    innermostFirst = context.getScopeChain().getGlobalScopes();
  }

  /** Returns these scopes, under a new one. */
  ScopeChain under(Map<String, @Nullable Object> own) {
    ScopeChain scopes = new ScopeChain();
    scopes.pushScope(this);
    scopes.pushScope(own);
    return scopes;
  }

  @Override
  public @Nullable Object get(Object key) {
    for (Scope scope : innermostFirst) {
      if (scope.containsKey(key.toString())) {
        return scope.get(key.toString());
      }
    }
    return null;
  }

  @Override
  public boolean containsKey(Object key) {
    return true;
  }

  @Override
  public Set<Map.Entry<String, @Nullable Object>> entrySet() {
    return Set.of();
  }
}
