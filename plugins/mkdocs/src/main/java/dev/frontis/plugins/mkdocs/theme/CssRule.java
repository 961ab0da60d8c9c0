package dev.frontis.plugins.mkdocs.theme;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * One declaration of a style sheet, with the selector that it stands under.
 *
 * @param condition the at-rule around the selector, such as "@media print", or ""
 */
record CssRule(String condition, String selector, String property, String value) {
  /** Returns the declarations of a style sheet in their order. What is broken is passed over. */
  static List<CssRule> read(String css) {
    List<CssRule> rules = new ArrayList<>();
    Deque<CssRule> open = new ArrayDeque<>();
    CssRule block = new CssRule("", "", "", "");
    StringBuilder text = new StringBuilder();
    int brackets = 0;
    for (int at = 0; at < css.length(); at++) {
      char c = css.charAt(at);
      if (css.startsWith("/*", at)) {
        int end = css.indexOf("*/", at + 2);
        at = end < 0 ? css.length() : end + 1;
      } else if (c == '"' || c == '\'') {
        int end = endOfString(css, at);
        text.append(css, at, end);
        at = end - 1;
      } else if (c == '{') {
        open.push(block);
        block = block.enter(text.toString().strip());
        text.setLength(0);
      } else if (c == '}' || (c == ';' && brackets == 0)) {
        block.add(text.toString(), rules);
        text.setLength(0);
        brackets = 0;
        block = c == '}' && !open.isEmpty() ? open.pop() : block;
      } else {
        brackets = Math.max(0, brackets + (c == '(' ? 1 : c == ')' ? -1 : 0));
        text.append(c);
      }
    }
    block.add(text.toString(), rules);
    return rules;
  }

  private static int endOfString(String css, int start) {
    int at = start + 1;
    while (at < css.length() && css.charAt(at) != css.charAt(start) && css.charAt(at) != '\n') {
      at += css.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(css.length(), at + 1);
  }

  private CssRule enter(String head) {
    boolean isCondition =
        head.startsWith("@media") || head.startsWith("@supports") || head.startsWith("@layer");
    if (isCondition) {
      return new CssRule(head.startsWith("@media") ? head : condition, selector, "", "");
    }
    // A nested selector is marked as such, so that it is not taken for one of the whole page.
    return new CssRule(condition, selector.isEmpty() ? head : "& " + head, "", "");
  }

  private void add(String declaration, List<CssRule> rules) {
    int colon = declaration.indexOf(':');
    if (colon > 0 && !selector.isEmpty()) {
      String given = declaration.substring(colon + 1).replace("!important", "").strip();
      rules.add(new CssRule(condition, selector, declaration.substring(0, colon).strip(), given));
    }
  }
}
