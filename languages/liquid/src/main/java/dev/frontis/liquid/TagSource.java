package dev.frontis.liquid;

import org.jspecify.annotations.Nullable;

/** One use of a custom tag, as the parser met it. Valid only during {@link Tag#parse}. */
public final class TagSource {
  private final Parser parser;
  private final Token token;

  TagSource(Parser parser, Token token) {
    this.parser = parser;
    this.token = token;
  }

  /** Returns the tag's name. */
  public String name() {
    return token.name;
  }

  /** Returns what follows the name, without white space at either end. */
  public String markup() {
    return token.markup;
  }

  /** Returns where the tag starts. */
  public Position position() {
    return token.spot.position();
  }

  /** Parses up to {@code end} followed by the tag's name, and returns what lies between. */
  public Node body() {
    return parser.body(token);
  }

  /** As {@link #body}, but returns the text as it is written. */
  public String rawBody() {
    return parser.rawBody(token);
  }

  /** Compiles a literal or a variable, such as {@code page.tags[0]}. */
  public Expression expression(String text) {
    return markupOf(text).expression();
  }

  /** Compiles what may stand in an output, such as {@code page.title | upcase}. */
  public Expression filtered(String text) {
    return markupOf(text).filtered();
  }

  /** Compiles what may follow {@code if}, such as {@code a > 1 and b}. */
  public Expression condition(String text) {
    return markupOf(text).condition();
  }

  /** Compiles the markup as that of {@code render}, for a tag that is a variant of it. */
  public PartialCall partialCall() {
    return PartialCall.parse(parser.markup(token), true);
  }

  /** Compiles the markup as that of the standard {@code include}. */
  public PartialCall includeCall() {
    return PartialCall.parse(parser.markup(token), false);
  }

  /** Reports a warning at this tag. */
  public void warn(String problem, @Nullable String hint) {
    parser.warn(token.spot.error(problem, hint));
  }

  private Markup markupOf(String text) {
    int index = token.markup.indexOf(text);
    return parser.markup(
        text, index < 0 ? token.spot : token.markupSpot.plus(index), /* exact= */ index >= 0);
  }
}
