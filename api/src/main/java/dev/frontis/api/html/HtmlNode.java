package dev.frontis.api.html;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A run of text, a comment or an element of an {@link Html}, which says how changes take hold. */
public sealed class HtmlNode permits HtmlElement {
  final Html owner;
  final Tokens tokens;
  final int token;

  HtmlNode(Html owner, int token) {
    this.owner = owner;
    this.tokens = owner.scan.tokens();
    this.token = token;
  }

  /** Returns the place of its first character. */
  public final int start() {
    return tokens.starts[token];
  }

  /** Returns the place after its last character, which for an element is that of its end tag. */
  public final int end() {
    return tokens.starts[endToken()];
  }

  int endToken() {
    return token + 1;
  }

  /** Returns the element that holds this, or null at the top. */
  public final @Nullable HtmlElement parent() {
    int parent = owner.scan.nesting().parents[token];
    return parent < 0 ? null : new HtmlElement(owner, parent);
  }

  /** Returns whether an element with any of these names, in lower case, holds this at any depth. */
  public final boolean isWithin(String... tags) {
    int[] parents = owner.scan.nesting().parents;
    int at = parents[token];
    while (at >= 0 && !Arrays.asList(tags).contains(tokens.names[at])) {
      at = parents[at];
    }
    return at >= 0;
  }

  /**
   * Returns all its text but that of scripts and styles, not escaped, with its white space. A
   * {@code br} gives a line end.
   */
  public final String text() {
    return Words.whole(tokens, token, endToken());
  }

  /** Puts HTML in its place, inside any wrapping. */
  public final void replace(String html) {
    owner.replace(start(), end(), html);
  }

  /** Puts HTML before and after it, outside of what earlier calls put there. */
  public final void wrap(String before, String after) {
    owner.change(start(), start(), before, true, "");
    owner.replace(end(), end(), after);
  }

  /** Returns its HTML as it is written. */
  @Override
  public final String toString() {
    return tokens.html.substring(start(), end());
  }
}
