package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.html.HtmlNode;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.HtmlHook;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Lazy;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Replaces what a pattern finds in the prose of a converted page. It serves the syntaxes that start
 * at a letter or a digit, or that must know whether they stand in a link.
 */
abstract class ProseHook implements HtmlHook {
  /** The elements into which Markdown puts prose. Text in any other was written as HTML. */
  private static final Set<String> HOLDERS =
      Set.of("p li td th dd dt h1 h2 h3 h4 h5 h6 summary label figcaption".split(" ", -1));

  private static final Set<String> VERBATIM = Set.of("code", "pre", "kbd", "svg", "math");
  private static final int MOST_INLINE_LEVELS = 20;

  private final String name;
  private final boolean inLinks;
  private final Lazy<Pattern> pattern;

  ProseHook(String name, String pattern, boolean inLinks) {
    this.name = name;
    this.inLinks = inLinks;
    this.pattern = new Lazy<>(() -> Pattern.compile(pattern));
  }

  /** Returns the HTML for a match, which is in text that is escaped already. */
  abstract String replacement(Matcher match);

  /** Returns whether a range of the text may hold a match, more quickly than the pattern can. */
  boolean mayMatch(String html, int start, int end) {
    return true;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final Set<Part> parts() {
    return Set.of(Part.CONTENT);
  }

  @Override
  public final void visit(Html html, Resource page, Context context) {
    if (!context.site().isMarkdown(page.path())) {
      return;
    }
    Matcher match = null;
    for (HtmlNode text : html.texts()) {
      if (!mayMatch(html.toString(), text.start(), text.end())) {
        continue;
      }
      match = match != null ? match : pattern.get().matcher(html.toString());
      boolean found = match.region(text.start(), text.end()).find() && isProse(text);
      for (; found; found = match.find()) {
        html.replace(match.start(), match.end(), replacement(match));
      }
    }
  }

  private boolean isProse(HtmlNode text) {
    HtmlElement around = text.parent();
    for (int level = 0; around != null && level < MOST_INLINE_LEVELS; level++) {
      String tag = around.tag();
      if (VERBATIM.contains(tag)
          || around.hasClass("math")
          || (tag.equals("a") && (!inLinks || text.text().contains("://")))) {
        return false;
      }
      if (HOLDERS.contains(tag)) {
        return true;
      }
      around = around.parent();
    }
    return false;
  }
}
