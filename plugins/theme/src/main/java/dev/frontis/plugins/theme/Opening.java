package dev.frontis.plugins.theme;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.html.Html;
import dev.frontis.api.html.HtmlElement;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.LiquidTag;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import java.util.List;

/**
 * Parts a page into its {@code heading}, which is HTML or "", and its {@code body}, so that a text
 * which opens with its own title shows that title once.
 */
final class Opening {
  private static final String DIFFER_IN_PRINT = "'\"‘’“”«»-–—.…`*_";

  private Opening() {}

  static void assign(LiquidTag.Call call, Context context) {
    FrontMatter data = context.page().orElseThrow().data();
    String title = Loose.orEmpty(Loose.first(data.get("title_as_heading"), data.get("title")));
    String body = Loose.orEmpty(call.evaluate("content"));
    boolean inText = Loose.flag(data.get("title_from_heading"), false);
    String heading = "";
    if (body.contains("<h1")) {
      Html html = context.html(body);
      List<HtmlElement> found = html.elements("h1");
      HtmlElement own = found.isEmpty() ? null : found.get(0);
      inText |= own != null && Loose.flag(data.get("title_unless_heading"), false);
      // A logo or a row of badges may stand above it, and then it stays where it is.
      if (own != null && !inText && html.words(0, own.start()).isBlank()) {
        inText = plain(html.words(own.start(), own.end())).equalsIgnoreCase(plain(title));
      }
      if (own != null && inText && own.start() == 0) {
        heading = own.toString();
        body = body.substring(own.end());
      }
    }
    call.assign(
        "heading", inText || title.isEmpty() ? heading : "<h1>" + Escapes.html(title) + "</h1>");
    call.assign("body", body);
  }

  /** Markdown curls the quotes and joins the dashes of a heading, but not those of front matter. */
  private static String plain(String text) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!Character.isWhitespace(c) && DIFFER_IN_PRINT.indexOf(c) < 0) {
        plain.append(c);
      }
    }
    return plain.toString();
  }
}
