package dev.frontis.plugins.docs;

import dev.frontis.api.markdown.InlineSyntax;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.emoji.EmojiNames;

/** Emoji by the names that GitHub knows, such as {@code :tada:}. */
final class Emoji extends Syntax implements InlineSyntax {
  private final boolean pymdownx;

  /**
   * Takes a row of names at once. The row may touch no word, and no colon that joins it to one, so
   * {@code std::thread::id} and {@code 10:100:30} stay text. In MkDocs, an attribute list may
   * follow; it sizes an image, which a character is not.
   */
  Emoji(boolean pymdownx) {
    super(
        "emoji",
        "(?<![A-Za-z0-9:]):([a-z0-9_+-]{1,60}+(?:::[a-z0-9_+-]{1,60}+(?=:))*+):(?![A-Za-z0-9]|:\\S)"
            + (pymdownx ? "(?:" + Icons.ATTRIBUTES + ")?" : ""),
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
    return emoji.isEmpty() && pymdownx ? EmojiNames.discord(name) : emoji;
  }
}
