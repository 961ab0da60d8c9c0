package dev.frontis.plugins.asciidoc;

import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import java.util.Map;
import java.util.Objects;

/**
 * The header that was cut from a page's content, which Asciidoctor must see above the body. It is
 * kept in a variable of the page, so that it follows the page into any copy.
 *
 * @param line the line of the file on which it starts
 * @param ownPage whether its author gave the file settings that only a page has a use for
 */
record Preamble(String text, int line, boolean ownPage) {
  private static final String VARIABLE = "asciidoc_header";

  static Preamble of(Resource page) {
    Map<String, Object> kept = Loose.map(page.variables().get(VARIABLE));
    return new Preamble(
        Loose.text(kept.get("text"), ""),
        Objects.requireNonNullElse(Loose.whole(kept.get("line")), page.contentLine()),
        Loose.flag(kept.get("own_page"), false));
  }

  Resource keptIn(Resource page) {
    return page.withVariable(VARIABLE, Map.of("text", text, "line", line, "own_page", ownPage));
  }
}
