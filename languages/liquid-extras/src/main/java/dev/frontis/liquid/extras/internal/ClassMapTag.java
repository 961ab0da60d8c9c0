package dev.frontis.liquid.extras.internal;

import dev.frontis.liquid.Expression;
import dev.frontis.liquid.LiquidException;
import dev.frontis.liquid.Node;
import dev.frontis.liquid.Tag;
import dev.frontis.liquid.TagSource;
import dev.frontis.liquid.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** {@code class_map wide: page.wide, plain: !page.image}: the classes whose values are true. */
public final class ClassMapTag implements Tag {
  private static final Set<String> FALSE = Set.of("nil", "0", "f", "false", "off");

  private record Rule(String name, boolean negated, Expression value) {}

  @Override
  public Node parse(TagSource source) {
    List<Rule> rules = new ArrayList<>();
    for (String part : FindTag.split(source.markup())) {
      int colon = part.lastIndexOf(':');
      if (colon < 1) {
        throw new LiquidException(
            "\"" + part + "\" is not a class and its condition",
            "write {% class_map wide: page.wide, plain: !page.image %}");
      }
      String value = part.substring(colon + 1).strip();
      boolean negated = value.startsWith("!");
      // As the input of "default", a variable may be undefined even in a strict build.
      rules.add(
          new Rule(
              part.substring(0, colon).strip(),
              negated,
              source.filtered(value.substring(negated ? 1 : 0) + " | default: nil")));
    }
    return (context, out) -> {
      List<String> classes = new ArrayList<>();
      for (Rule rule : rules) {
        Object value = rule.value.evaluate(context);
        boolean set =
            value != null && !FALSE.contains(Values.toText(value).toLowerCase(Locale.ROOT));
        if (set != rule.negated) {
          classes.add(rule.name);
        }
      }
      out.append(String.join(" ", classes));
    };
  }
}
