package dev.frontis.plugins.docs;

import dev.frontis.api.markdown.InlineSyntax;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.emoji.EmojiNames;
import dev.frontis.plugins.docs.syntax.Syntax;

/** Emoji by the names that GitHub knows, such as {@code :tada:}. */
final class Emoji extends Syntax implements InlineSyntax {
  private final boolean pymdownx;

  private static final int REGIONAL_A = 0x1F1E6;
  private static final String NAMES = "[a-z0-9_+-]{1,60}+(?:::[a-z0-9_+-]{1,60}+(?=:))*+";
  private static final String APART = "(?![A-Za-z0-9]|:\\S)";

  /**
   * Takes a row of names at once. The row may touch no word, and no colon that joins it to one, so
   * {@code std::thread::id} and {@code 10:100:30} stay text. In MkDocs it may touch a letter on one
   * side, and an attribute list may follow; that sizes an image, which a character is not.
   */
  Emoji(boolean pymdownx) {
    super(
        "emoji",
        pymdownx
            ? "(?:(?<![A-Za-z0-9:])|(?<=[A-Za-z])(?=:"
                + NAMES
                + ":"
                + APART
                + ")):("
                + NAMES
                + "):(?![0-9]|:\\S)(?:"
                + Icons.ATTRIBUTES
                + ")?"
            : "(?<![A-Za-z0-9:]):(" + NAMES + "):" + APART,
        ":");
    this.pymdownx = pymdownx;
  }

  @Override
  public boolean write(Span span, Markup out, Context context) {
    boolean any = false;
    for (String name : span.group(1).split("::", -1)) {
      String emoji = of(name);
      any |= !emoji.isEmpty();
      if (emoji.isEmpty()) {
        // An icon may stand in the row.
        out.inline(":" + name + ":");
      } else {
        out.text(emoji);
      }
    }
    return any;
  }

  /** Returns the emoji of a name, or "". MkDocs uses the names of JoyPixels, as Discord does. */
  private String of(String name) {
    String emoji = EmojiNames.github(name);
    if (!emoji.isEmpty() || !pymdownx) {
      return emoji;
    }
    if (name.matches("regional_indicator_[a-z]")) {
      return Character.toString(REGIONAL_A + name.charAt(name.length() - 1) - 'a');
    }
    // The code of a country stands for its flag.
    emoji = EmojiNames.discord(name);
    return emoji.isEmpty() && name.length() == 2 ? EmojiNames.discord("flag_" + name) : emoji;
  }
}
