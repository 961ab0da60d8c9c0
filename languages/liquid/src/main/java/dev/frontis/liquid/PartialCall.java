package dev.frontis.liquid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A compiled {@code render} or {@code include}: {@code "card" for posts as post, wide: true}.
 * Thread-safe.
 */
public final class PartialCall implements Node {
  private final boolean isolated;
  private final Expression name;
  private final @Nullable Expression subject;
  private final boolean repeats;
  private final @Nullable String alias;
  private final Map<String, Expression> attributes;

  private PartialCall(Markup markup, boolean isolated) {
    this.isolated = isolated;
    LaxReader reader = markup.lax();
    String written = reader.nextRun();
    if (written == null) {
      throw markup.error(0, "the name of a partial is missing", "Put it in quotes: \"card\".");
    }
    name = reader.value(written);
    if (isolated && !(name instanceof Literal)) {
      throw markup.error(0, "the name of the partial must be in quotes", null);
    }
    repeats = reader.skipWord("for");
    String given = repeats || reader.skipWord("with") ? reader.nextRun() : null;
    subject = given == null ? null : reader.value(given);
    alias = reader.skipWord("as") ? reader.nextRun() : null;
    attributes = reader.attributes();
  }

  static PartialCall parse(Markup markup, boolean isolated) {
    return new PartialCall(markup, isolated);
  }

  @Override
  public void render(Context context, StringBuilder out) {
    render(context, Map.of(), out);
  }

  /** Renders the partial with more variables, such as a captured body, over those in the tag. */
  public void render(
      Context context, Map<String, ? extends @Nullable Object> extra, StringBuilder out) {
    if (!(name.evaluate(context) instanceof String path)) {
      throw new LiquidException("the name of the partial is not text");
    }
    Template partial = context.partial(path);
    Map<String, @Nullable Object> locals = new HashMap<>();
    for (Map.Entry<String, Expression> attribute : attributes.entrySet()) {
      locals.put(attribute.getKey(), attribute.getValue().evaluate(context));
    }
    locals.putAll(extra);
    String variable = alias != null ? alias : path.substring(path.lastIndexOf('/') + 1);
    Object value = subject == null ? null : subject.evaluate(context);
    boolean isCollection = value instanceof List || (isolated && value instanceof Map);
    if (!isCollection || (isolated && !repeats)) {
      if (subject != null) {
        locals.put(variable, value);
      }
      once(context, partial, locals, out);
      return;
    }
    List<?> items = Lists.entries(value);
    ForLoop loop = new ForLoop(path, items.size(), null);
    if (isolated) {
      locals.put("forloop", loop);
    }
    for (; loop.index < loop.length; loop.index++) {
      locals.put(variable, items.get(loop.index));
      once(context, partial, locals, out);
    }
  }

  private void once(
      Context context, Template partial, Map<String, @Nullable Object> locals, StringBuilder out) {
    if (isolated) {
      context.render(partial, locals, out);
    } else {
      context.include(partial, locals, out);
    }
  }
}
