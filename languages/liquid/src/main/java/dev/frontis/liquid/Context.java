package dev.frontis.liquid;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The state of one render, as filters and tags see it. It belongs to the rendering thread. */
public final class Context {
  final Liquid liquid;

  /** What is being evaluated. Left as it is when an exception passes, to give that its position. */
  Spot at;

  Variables variables;
  Interrupt interrupt = Interrupt.NONE;

  private final RenderOptions options;
  private final List<Spot> callers = new ArrayList<>();
  private final Set<Object> reported = new HashSet<>();
  private long iterations;

  Context(Liquid liquid, RenderOptions options, Spot start) {
    this.liquid = liquid;
    this.options = options;
    at = start;
    variables =
        new Variables(
            options.assigns == null ? new HashMap<>() : options.assigns,
            options.globals,
            options.sharedGlobals);
  }

  /** Returns the parser of the template being rendered. */
  public Liquid liquid() {
    return liquid;
  }

  /**
   * Returns the object given to {@link RenderOptions#attachment}.
   *
   * @throws IllegalStateException if there is none of that type
   */
  public <T> T attachment(Class<T> type) {
    Object attachment = options.attachment;
    if (attachment == null || !type.isInstance(attachment)) {
      throw new IllegalStateException("This render has no " + type.getName() + " attached");
    }
    return type.cast(attachment);
  }

  /** Returns the name of the template or partial being rendered. */
  public String templateName() {
    return at.source.name;
  }

  /** Returns the place in that template that is being rendered. */
  public Position position() {
    return at.position();
  }

  /** Returns the current or the fixed time, in the configured zone. */
  public ZonedDateTime now() {
    return (liquid.now == null ? Instant.now() : liquid.now).atZone(liquid.zone);
  }

  /** Returns the configured time zone. */
  public ZoneId zone() {
    return liquid.zone;
  }

  /** Returns a variable; null if it is nil or undefined. */
  public @Nullable Object get(String name) {
    return variables.get(name);
  }

  /** Returns a {@link #get} for the template in hand, which a {@code render} does not change. */
  public Function<String, @Nullable Object> variables() {
    return variables::get;
  }

  /** Sets a variable as {@code assign} does: it outlives loops and includes. */
  public void assign(String name, @Nullable Object value) {
    variables.assign(name, value);
  }

  /** Sets a variable in the innermost scope, which must be mutable. */
  public void set(String name, @Nullable Object value) {
    variables.set(name, value);
  }

  /** Makes the map itself, not a copy, the innermost scope until {@link #pop}. */
  public void push(Map<String, @Nullable Object> scope) {
    variables.push(scope);
  }

  /** Ends the scope of the latest {@link #push}. */
  public void pop() {
    variables.pop();
  }

  /**
   * Returns a template from the configured {@link Partials}.
   *
   * @throws LiquidException if there is none of that name
   */
  public Template partial(String name) {
    Template found = liquid.partials == null ? null : liquid.partials.find(name, this);
    if (found == null) {
      throw new LiquidException("there is no partial named '" + name + "'");
    }
    return found;
  }

  /** Renders a template as {@code include} does: it sees and can assign the caller's variables. */
  public void include(
      Template template, Map<String, ? extends @Nullable Object> locals, StringBuilder out) {
    push(new HashMap<>(locals));
    try {
      call(template, out);
    } finally {
      pop();
    }
  }

  /** Renders a template as {@code render} does: it sees only these and the shared globals. */
  public void render(
      Template template, Map<String, ? extends @Nullable Object> locals, StringBuilder out) {
    render(template, locals, Map.of(), out);
  }

  /** As {@code render} does, with {@code globals} too, which are only asked for single keys. */
  public void render(
      Template template,
      Map<String, ? extends @Nullable Object> locals,
      Map<String, ? extends @Nullable Object> globals,
      StringBuilder out) {
    Variables outer = variables;
    variables = new Variables(new HashMap<>(locals), globals, options.sharedGlobals);
    try {
      call(template, out);
    } finally {
      variables = outer;
      interrupt = Interrupt.NONE;
    }
  }

  /** Compiles a condition that a filter was given as text. Sloppy syntax is an error. */
  public Expression condition(String text) {
    return new Markup(liquid, text, at, false, null).strictCondition();
  }

  /** Compiles a value with filters that a filter was given as text. */
  public Expression filtered(String text) {
    return new Markup(liquid, text, at, false, null).filtered();
  }

  /** As {@link #filtered}, but a variable with no filters may be undefined even in strict mode. */
  public Expression optional(String text) {
    return Lookup.optional(filtered(text));
  }

  /** Reports a warning at the current tag or filter. */
  public void warn(String problem, @Nullable String hint) {
    if (options.warnings != null && reported.add(List.of(at, problem))) {
      options.warnings.accept(new LiquidException(problem, hint, at.position(), chain(), null));
    }
  }

  /**
   * Checks the length of text that is about to be made against the limit on output.
   *
   * @throws LiquidException if it is over
   */
  public void checkLength(long characters) {
    if (characters > liquid.maxOutput) {
      throw new LiquidException(
          "the text is longer than the limit of " + liquid.maxOutput + " characters",
          "Look for a loop or a partial that repeats more than it should.");
    }
  }

  /** Returns true once for each subject, so that a loop does not word the same warning again. */
  boolean wantsWarning(Object subject) {
    return options.warnings != null && reported.add(subject);
  }

  /** Counts one turn of a loop, or one partial. */
  void step() {
    if (++iterations > liquid.maxIterations) {
      throw new LiquidException(
          "loops and partials ran more than the limit of " + liquid.maxIterations + " times",
          "Look for a huge range, or for loops nested over long lists.");
    }
  }

  void run(Template template, StringBuilder out) {
    if (options.warnings != null && !template.warnings().isEmpty() && reported.add(template)) {
      template.warnings().forEach(options.warnings);
    }
    try {
      template.body.render(this, out);
    } catch (RuntimeException e) {
      throw LiquidException.locate(e, at.position(), chain());
    } catch (StackOverflowError e) {
      if (!callers.isEmpty()) {
        throw e; // Only the outermost template is sure to have the stack to report it.
      }
      throw new LiquidException(
          "blocks, partials or values are nested too deeply", null, at.position(), List.of(), null);
    }
  }

  private void call(Template template, StringBuilder out) {
    step();
    if (callers.size() >= liquid.maxDepth) {
      throw new LiquidException(
          "partials are nested more than " + liquid.maxDepth + " deep",
          "Check whether '" + template.name() + "' includes itself without end.");
    }
    Spot caller = at;
    callers.add(caller);
    try {
      run(template, out);
    } finally {
      callers.remove(callers.size() - 1);
      at = caller;
    }
  }

  private List<Position> chain() {
    List<Position> chain = new ArrayList<>();
    for (int i = callers.size() - 1; i >= 0; i--) {
      chain.add(callers.get(i).position());
    }
    return List.copyOf(chain);
  }
}
