package dev.frontis.markdown.internal.gfm;

import dev.frontis.markdown.internal.inline.Escapes;
import dev.frontis.markdown.internal.python.PythonRules;
import java.util.HashMap;
import java.util.Map;

/**
 * The options of Python-Markdown's {@code smarty}.
 *
 * @param substitutes the text that a site wants in place of a typographic sign
 */
record Smarty(
    boolean quotes,
    boolean angles,
    boolean dashes,
    boolean ellipses,
    Map<Character, String> substitutes) {
  private static final Map<String, Character> SIGNS =
      Map.of(
          "mdash", '—',
          "ndash", '–',
          "ellipsis", '…',
          "left-angle-quote", '«',
          "right-angle-quote", '»',
          "left-single-quote", '‘',
          "right-single-quote", '’',
          "left-double-quote", '“',
          "right-double-quote", '”');

  static Smarty of(PythonRules rules) {
    Map<Character, String> substitutes = new HashMap<>();
    if (rules.option("smarty", "substitutions") instanceof Map<?, ?> given) {
      for (Map.Entry<String, Character> sign : SIGNS.entrySet()) {
        Object html = given.get(sign.getKey());
        if (html != null) {
          substitutes.put(sign.getValue(), Escapes.references(html.toString()));
        }
      }
    }
    return new Smarty(
        rules.flag("smarty", "smart_quotes", true),
        rules.angledQuotes,
        rules.flag("smarty", "smart_dashes", true),
        rules.flag("smarty", "smart_ellipses", true),
        substitutes);
  }
}
