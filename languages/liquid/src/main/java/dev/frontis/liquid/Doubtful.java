package dev.frontis.liquid;

import java.util.function.Predicate;

/**
 * Braces that are well-formed Liquid and yet may be part of a code sample. Only a render can tell,
 * since a partial may assign the variable that they name.
 *
 * @param typed the source text, with any white space that a hyphen trims
 * @param meant tells whether the author meant Liquid
 */
record Doubtful(Node node, Spot spot, String typed, Samples samples, Predicate<Context> meant)
    implements Node {
  static final String PROBLEM = "Liquid reads these braces, so the code sample loses text";
  static final String HINT = "Put the sample between {% raw %} and {% endraw %}.";

  @Override
  public void render(Context context, StringBuilder out) {
    if (meant.test(context) || samples.at(spot.offset) == 0) {
      node.render(context, out);
    } else if (samples.staysAsTyped()) {
      out.append(typed);
    } else {
      context.warn(PROBLEM, HINT);
      node.render(context, out);
    }
  }
}
