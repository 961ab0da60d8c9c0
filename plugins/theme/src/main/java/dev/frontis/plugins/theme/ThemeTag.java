package dev.frontis.plugins.theme;

import dev.frontis.api.site.Asset;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.LiquidTag;
import dev.frontis.api.text.Bundled;
import dev.frontis.api.text.Escapes;

/**
 * The tags {@code code_styles}, which links the colours of code, and {@code read_opening} and
 * {@code read_landing}, which assign the parts of a page to its layout. Every site loads them, so
 * they share a class.
 */
record ThemeTag(String name) implements LiquidTag {
  static final String CODE_STYLES = "code_styles";
  static final String OPENING = "read_opening";
  static final String LANDING = "read_landing";

  private static final String SHEET = "/assets/code.css";

  @Override
  public String render(Call call, Context context) {
    if (name.equals(LANDING)) {
      Landing.assign(call, context);
      return "";
    }
    if (name.equals(OPENING)) {
      Opening.assign(call, context);
      return "";
    }
    context.publish(Asset.of(SHEET, unused -> Bundled.bytes(ThemeTag.class, "code.css")));
    return "<link rel=\"stylesheet\" href=\"" + Escapes.html(context.basePath() + SHEET) + "\">";
  }
}
