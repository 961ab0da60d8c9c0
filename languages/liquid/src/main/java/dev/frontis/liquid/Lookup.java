package dev.frontis.liquid;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A variable with the keys and indexes that follow it. */
final class Lookup implements Expression {
  private static final String UNDEFINED = "undefined variable '";

  /** A string for each plain name, an expression for each bracket. */
  private final Object[] path;

  private final Spot spot;
  private final boolean optional;

  Lookup(List<Object> path, Spot spot) {
    this(path.toArray(), spot, false);
  }

  private Lookup(Object[] path, Spot spot, boolean optional) {
    this.path = path;
    this.spot = spot;
    this.optional = optional;
  }

  /** Returns a form of the expression that may be undefined even with strict variables. */
  static Expression optional(Expression value) {
    return value instanceof Lookup lookup ? new Lookup(lookup.path, lookup.spot, true) : value;
  }

  boolean isNamed(String name) {
    return path.length == 1 && name.equals(path[0]);
  }

  /** Returns the name of the variable, or "" if a bracket computes it. */
  String root() {
    return path[0] instanceof String name ? name : "";
  }

  /** Returns whether the variable and each key after it are defined, even if as nil. */
  boolean exists(Context context) {
    Spot outer = context.at;
    try {
      evaluate(context, true);
      return true;
    } catch (LiquidException e) {
      if (!e.problem().startsWith(UNDEFINED)) {
        throw e;
      }
      context.at = outer;
      return false;
    }
  }

  @Override
  public @Nullable Object evaluate(Context context) {
    return evaluate(context, context.liquid.strictVariables && !optional);
  }

  private @Nullable Object evaluate(Context context, boolean strict) {
    String name = path[0] instanceof String plain ? plain : Values.toText(key(0, context));
    Object value = context.variables.get(name);
    if (value == null && strict && !context.variables.isDefined(name)) {
      throw undefined(context, 0, name);
    }
    for (int i = 1; i < path.length && (value != null || strict); i++) {
      Object key = key(i, context);
      Object owner = value;
      value = Values.property(owner, key);
      if (value == null && !(owner instanceof Map<?, ?> map && declares(map, key, i, strict))) {
        if (path[i] instanceof String word && isComputed(word)) {
          value = computed(owner, word);
        }
        if (value == null && strict && !isPosition(owner, key)) {
          throw undefined(context, i, key);
        }
      }
    }
    return value;
  }

  /** Asks the map only when the answer matters, since a lazy one may have to work for it. */
  private boolean declares(Map<?, ?> map, @Nullable Object key, int step, boolean strict) {
    return (strict || (path[step] instanceof String word && isComputed(word)))
        && map.containsKey(Values.toText(key));
  }

  private @Nullable Object key(int step, Context context) {
    return path[step] instanceof Expression bracket ? bracket.evaluate(context) : path[step];
  }

  private static boolean isComputed(String word) {
    return word.equals("size") || word.equals("first") || word.equals("last");
  }

  private static boolean isPosition(@Nullable Object owner, @Nullable Object key) {
    return owner instanceof List
        && (key instanceof Number || (key instanceof String word && isComputed(word)));
  }

  private static @Nullable Object computed(@Nullable Object owner, String word) {
    return switch (word) {
      case "size" -> Lists.size(owner);
      case "first" -> Lists.first(owner);
      default -> Lists.last(owner);
    };
  }

  private LiquidException undefined(Context context, int step, @Nullable Object key) {
    StringBuilder written = new StringBuilder();
    for (int i = 0; i <= step; i++) {
      written.append(i == 0 ? "" : ".").append(Values.toText(i == step ? key : key(i, context)));
    }
    context.at = spot;
    return new LiquidException(
        UNDEFINED + written + "'",
        "If it is optional, test it with 'if' or add the filter 'default'.");
  }
}
