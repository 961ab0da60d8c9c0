package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.markdown.Markup;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A caption between slashes. It is written as a figure with nothing but the caption, into which
 * {@link Figures} then moves the block above.
 *
 * @param type its entry in the option "types"
 */
record CaptionBlock(Options type, boolean above) implements SlashBlocks.Writer {
  /** The side, a number or a depth after a caret, and a selector; each may be left out. */
  private static final Pattern ARGUMENT =
      Pattern.compile(
          "([<>]?+) *+(?:(\\^[1-9]\\d?+|[1-9]\\d{0,5}+(?:\\.[1-9]\\d{0,5}+){0,20}+)(?: ++|$))?(.*+)");

  @Override
  public boolean write(BlockParts parts, Markup out) {
    Matcher argument = ARGUMENT.matcher(Objects.requireNonNullElse(parts.argument(), ""));
    Tag figure = argument.matches() ? Tag.ofSelector(argument.group(3), "figure") : null;
    if (figure == null || !figure.name().equals("figure")) {
      return false;
    }
    boolean first = argument.group(1).isEmpty() ? above : argument.group(1).equals("<");
    figure.with("class", type.text("classes", "")).with(parts.options().map("attrs"));
    figure.with(Figures.TYPE, type.text("name", ""));
    figure.with(Figures.NUMBER, Objects.requireNonNullElse(argument.group(2), ""));
    figure.with(Figures.SIDE, first ? "above" : "below").with("data-docs", "figure");
    out.html(figure.open() + "<figcaption>\n")
        .blocks(parts.body(), parts.line())
        .html("</figcaption></figure>");
    return true;
  }
}
