package dev.frontis.liquid;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The variables and filters that an output, a condition or the head of a loop names. */
final class Mentioned {
  final List<Lookup> variables = new ArrayList<>();
  final List<String> filters = new ArrayList<>();

  /** Returns null if the token is not well-formed, and nothing for other kinds of tag. */
  static @Nullable Mentioned in(Token token, Liquid liquid) {
    Mentioned mentioned = new Mentioned();
    Markup markup = new Markup(liquid, token.markup, token.markupSpot, true, null);
    StrictReader reader = new StrictReader(markup, mentioned);
    try {
      switch (token.name) {
        case "" -> reader.filtered();
        case "if", "unless" -> reader.condition();
        case "case" -> reader.wholeValue();
        case "for", "tablerow" -> reader.loop(token.name.equals("tablerow"));
        default -> {}
      }
      return mentioned;
    } catch (LiquidException e) {
      return null;
    }
  }
}
