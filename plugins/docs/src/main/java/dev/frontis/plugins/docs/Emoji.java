package dev.frontis.plugins.docs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.markdown.InlineSyntax;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import net.fellbaum.jemoji.EmojiManager;

/** Emoji by the names that GitHub knows, such as {@code :tada:}. */
final class Emoji extends Syntax implements InlineSyntax {
  private final boolean pymdownx;
  private final Map<String, String> known = new ConcurrentHashMap<>();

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
      String emoji = of(name, context);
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

  /** Returns the emoji of a name, or "". The list is slow to load, so answers outlast a build. */
  String of(String name, Context context) {
    return known.computeIfAbsent(
        name,
        unused ->
            new String(
                context.cache(List.of(name, pymdownx), () -> find(name).getBytes(UTF_8)), UTF_8));
  }

  /** MkDocs uses the names of JoyPixels, which Discord does too. */
  private String find(String name) {
    String alias = ":" + name + ":";
    return EmojiManager.getByGithubAlias(alias)
        .or(() -> pymdownx ? EmojiManager.getByDiscordAlias(alias) : Optional.empty())
        .map(emoji -> emoji.getEmoji())
        .orElse("");
  }
}
