package dev.frontis.plugins.mkdocs.theme;

import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import java.util.List;
import java.util.Map;

/**
 * The blocks of a project's template as they rendered for one page, and their places in our theme.
 *
 * @param dismiss what a button that closes the announcement is called, or "" if there is none
 */
record Blocks(Map<String, String> rendered, boolean production, String dismiss) {
  /**
   * Stands for what Material would have put in a block. Templates look for a heading in a page's
   * content, to add one if it has none; ours always has.
   */
  static final String ORIGINAL = "\u0001<h1\u0001";

  private static final List<String> IN_HEAD =
      List.of("site_meta", "styles", "libs", "fonts", "analytics", "extrahead");

  /**
   * Where these blocks keep the original, what they add stands between the masthead and the text.
   */
  private static final List<String> ABOVE_TEXT = List.of("header", "tabs", "site_nav", "container");

  /** Returns whether a block replaces a part of Material, for which our theme has its own. */
  static boolean replaces(String name, String html) {
    boolean needsOriginal =
        ABOVE_TEXT.contains(name) || List.of("content", "htmltitle", "site_meta").contains(name);
    return needsOriginal && !html.contains(ORIGINAL);
  }

  void addTo(Html html) {
    for (String name : IN_HEAD) {
      if (!added(name).isBlank() && (production || !name.equals("analytics"))) {
        html.addToHead(added(name));
      }
    }
    boolean textSeen = false;
    for (HtmlElement element : html.elements("header", "main", "div", "footer")) {
      boolean inText = element.isWithin("main");
      if (element.hasClass("masthead") && !inText) {
        insert(html, element.start(), announcement());
      } else if (element.hasClass("frame") && !inText) {
        insert(html, element.start(), aboveText());
      } else if (element.tag().equals("main") && !inText) {
        String before = side("content", true);
        insert(
            html,
            element.contentStart(),
            before.isBlank() ? "" : "<div class=\"above-text\">" + before + "</div>");
      } else if (element.hasClass("prose") && !textSeen) {
        textSeen = true;
        String after = side("content", false);
        insert(
            html, element.end(), after.isBlank() ? "" : "<div class=\"prose\">" + after + "</div>");
      } else if (element.hasClass("colophon") && !inText) {
        addFooter(html, element);
        // This comes before the project's extra_javascript, and the rest of the block after it.
        insert(html, element.end(), side("scripts", true));
      }
    }
    String late = added("scripts").substring(side("scripts", true).length());
    if (!late.isBlank()) {
      html.addToBody(late);
    }
  }

  private String announcement() {
    String text = added("announce").strip();
    if (text.isEmpty()) {
      return "";
    }
    Html html = Html.of(text);
    StringBuilder out = new StringBuilder("<aside class=\"announcement md-banner\"");
    if (!dismiss.isEmpty()) {
      out.append(" data-id=\"").append(Integer.toHexString(html.words().hashCode())).append('"');
    }
    out.append("><div>").append(text);
    // A browser would carry one of these that is left open through the rest of the page.
    for (HtmlElement open : html.elements("a", "b", "strong", "i", "em", "small", "code")) {
      String end = "</" + open.tag() + ">";
      out.append(open.toString().endsWith(end) ? "" : end);
    }
    out.append("</div>");
    if (!dismiss.isEmpty()) {
      out.append("<button aria-label=\"").append(dismiss).append("\"></button>");
    }
    return out.append("</aside>").toString();
  }

  private String aboveText() {
    StringBuilder out = new StringBuilder(added("hero"));
    for (String name : ABOVE_TEXT) {
      out.append(added(name));
    }
    return out.toString();
  }

  private void addFooter(Html html, HtmlElement footer) {
    String own = rendered.getOrDefault("footer", ORIGINAL);
    if (own.contains(ORIGINAL)) {
      insert(html, footer.start(), side("footer", true));
      insert(html, footer.end(), side("footer", false));
      replaceCopyright(html, footer);
    } else {
      footer.setContent(own.strip());
    }
  }

  private void replaceCopyright(Html html, HtmlElement footer) {
    String own = added("copyright");
    if (!own.isBlank()) {
      insert(html, footer.contentStart(), "<div>" + own + "</div>");
      for (HtmlElement note : html.elements("p")) {
        if (note.start() > footer.start() && note.start() < footer.end()) {
          note.replace("");
        }
      }
    }
  }

  /** Returns all that a block adds. */
  private String added(String name) {
    String html = rendered.getOrDefault(name, "");
    return replaces(name, html) ? "" : html.replace(ORIGINAL, "");
  }

  /** Returns what a block has before the original, or after it. */
  private String side(String name, boolean before) {
    String html = rendered.getOrDefault(name, "");
    int at = html.indexOf(ORIGINAL);
    return at < 0 ? "" : before ? html.substring(0, at) : html.substring(at).replace(ORIGINAL, "");
  }

  private static void insert(Html html, int at, String more) {
    if (!more.isBlank()) {
      html.replace(at, at, more);
    }
  }
}
