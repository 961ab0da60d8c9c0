package dev.frontis.plugins.assets;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.html.HtmlNode;
import dev.frontis.api.text.Loose;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the parts of a page whose white space shows, or means something to a script. */
final class Preformatted {
  /**
   * As selectors. Scripts and their like are absent, since they hold no runs of text. The classes
   * are those of formulas and diagrams, and those by which CSS frameworks show white space.
   */
  private static final List<String> USUAL =
      List.of(
          ("pre code listing svg math noscript math-field md-block py-script"
                  + " .math .kdmath .arithmatex .katex .latex .tex .stemblock"
                  + " .diagram .mermaid .language-mermaid .plantuml .graphviz"
                  + " .pre .pre-line .pre-wrap .whitespace-pre .whitespace-pre-line"
                  + " .whitespace-pre-wrap .whitespace-break-spaces")
              .split(" ", -1));

  private static final Pattern SHOWS_SPACE =
      Pattern.compile("(?i)white-space(?:-collapse)?\\s*+:\\s*+(?:pre|break-spaces)");
  private static final Pattern TEX = Pattern.compile("\\$\\$|\\\\[\\[(]|\\\\begin\\{");

  private Preformatted() {}

  /** Returns the places of their characters. */
  static BitSet in(Html html) {
    Set<String> selectors = new HashSet<>(USUAL);
    for (HtmlElement style : html.elements("style")) {
      addSelectors(style.content(), selectors);
    }
    BitSet kept = new BitSet();
    for (HtmlElement element : html.elements()) {
      if (!kept.get(element.start()) && keepsSpace(element, selectors)) {
        kept.set(element.start(), element.end());
      }
    }
    // A formula may be bare text between delimiters, and in TeX "%" hides the rest of its line.
    boolean tex = html.toString().contains("%") && TEX.matcher(html.text()).find();
    for (HtmlNode node : html.texts()) {
      String text = node.toString();
      if (text.contains("%") && (tex || text.indexOf('$') < text.lastIndexOf('$'))) {
        kept.set(node.start(), node.end());
      }
    }
    return kept;
  }

  private static boolean keepsSpace(HtmlElement element, Set<String> selectors) {
    for (String name : Loose.orEmpty(element.attribute("class")).split(" ", -1)) {
      if (selectors.contains("." + name.strip())) {
        return true;
      }
    }
    String id = element.attribute("id");
    return selectors.contains(element.tag())
        || (id != null && selectors.contains("#" + id))
        || Loose.orEmpty(element.attribute("style"))
            .toLowerCase(Locale.ROOT)
            .contains("white-space");
  }

  /** Adds the last name in the selector of each rule that shows white space. */
  private static void addSelectors(String css, Set<String> selectors) {
    for (String rule : css.split("}", -1)) {
      int open = rule.lastIndexOf('{');
      if (open >= 0 && SHOWS_SPACE.matcher(rule).find(open)) {
        for (String selector : rule.substring(0, open).split(",", -1)) {
          String[] names =
              selector
                  .replaceAll("::?[\\w-]++|\\[[^\\[\\]]*+]", "")
                  .split("[^\\w.#-]++|(?=[.#])", 0);
          selectors.addAll(List.of(names).subList(Math.max(0, names.length - 1), names.length));
        }
      }
    }
  }
}
