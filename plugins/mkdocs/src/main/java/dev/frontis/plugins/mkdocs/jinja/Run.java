package dev.frontis.plugins.mkdocs.jinja;

import io.pebbletemplates.pebble.template.EvaluationContextImpl;
import io.pebbletemplates.pebble.template.ScopeChain;
import java.io.IOException;
import java.io.Writer;
import java.util.AbstractMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One rendering: its variables, as Pebble's outermost scope, and what it may still spend. */
final class Run extends AbstractMap<String, @Nullable Object> {
  /** No variable has a space in its name. */
  private static final String KEY = " run";

  private static final int MOST_STEPS = 5_000_000;
  private static final int DEEPEST = 64;

  final Jinja jinja;
  final @Nullable Consumer<Lapse> lapses;
  private final Map<String, ?> variables;
  private int steps;
  private int depth;
  private long written;

  Run(Jinja jinja, Map<String, ?> variables, @Nullable Consumer<Lapse> lapses) {
    this.jinja = jinja;
    this.variables = variables;
    this.lapses = lapses;
  }

  static Run of(EvaluationContextImpl context) {
    return (Run) context.getScopeChain().get(KEY);
  }

  ScopeChain scopes() {
    ScopeChain scopes = new ScopeChain();
    scopes.pushScope(this);
    scopes.pushScope();
    return scopes;
  }

  /** Counts a turn of a loop or a call, so that no template runs for ever. */
  void step() {
    if (++steps > MOST_STEPS) {
      throw new Failure("the template takes more than " + MOST_STEPS + " steps");
    }
  }

  void write(Writer out, String text) throws IOException {
    written += text.length();
    Values.limit(written / 8);
    out.write(text);
  }

  /** Counts an include or a call of a macro, which {@link #leave} must end. */
  void enter() {
    step();
    if (depth == DEEPEST) {
      // Every level would try again if this were left in the text as a lapse.
      steps = MOST_STEPS;
      throw new Failure(
          "templates include or call each other more than " + DEEPEST + " deep",
          "look for one that includes itself");
    }
    depth++;
  }

  void leave() {
    depth--;
  }

  boolean isSpent() {
    return steps >= MOST_STEPS || written / 8 > Values.LARGEST;
  }

  Undefined undefined(String name, String owner) {
    return new Undefined(name, owner, jinja.mode());
  }

  @Override
  public @Nullable Object get(Object key) {
    if (key.equals(KEY)) {
      return this;
    }
    if (variables.containsKey(key)) {
      return variables.get(key) instanceof Supplier<?> later ? later.get() : variables.get(key);
    }
    Callable global = Globals.named(key.toString());
    if (global != null) {
      return global;
    }
    Undefined undefined = undefined(key.toString(), "");
    if (lapses != null) {
      lapses.accept(new Lapse(undefined.failure().problem(), false));
    }
    return undefined;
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
