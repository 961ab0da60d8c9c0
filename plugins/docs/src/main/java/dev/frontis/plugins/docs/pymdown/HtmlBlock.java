package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.markdown.Markup;
import java.util.List;
import java.util.Locale;

/**
 * Any element between slashes, as in {@code /// html | div.wide}. Its tag decides how its body is
 * read.
 */
record HtmlBlock(Options options) implements SlashBlocks.Writer {
  private static final String HOLD_BLOCKS =
      " article aside blockquote body center colgroup details div dl fieldset figcaption figure footer form"
          + " group header hgroup html iframe main map menu nav noscript object ol output progress section table"
          + " tbody tfoot thead tr ul video ";

  @Override
  public boolean write(BlockParts parts, Markup out) {
    Tag tag = parts.argument() == null ? null : Tag.ofSelector(parts.argument(), "");
    if (tag == null) {
      return false;
    }
    // The styles of grids and cards are loaded only for a page that has this attribute.
    out.html(tag.with(parts.options().map("attrs")).with("data-docs", "").open());
    String body = parts.body();
    switch (mode(tag.name(), parts.options())) {
      case "block" -> out.html("\n").blocks(body, parts.line());
      case "html" -> out.html(outdented(body));
      case "raw" -> out.text(outdented(body));
      default -> out.inline(body.strip());
    }
    out.html(tag.close());
    return true;
  }

  private String mode(String tag, Options own) {
    String mode = own.text("markdown", "auto").toLowerCase(Locale.ROOT);
    for (Options custom : options.entries("custom")) {
      mode =
          mode.equals("auto") && custom.text("tag", "").equals(tag)
              ? custom.text("mode", mode)
              : mode;
    }
    return !mode.equals("auto")
        ? mode
        : switch (tag) {
          case "script", "style" -> "html";
          case "canvas", "code", "math", "option", "pre", "textarea" -> "raw";
          default -> HOLD_BLOCKS.contains(" " + tag + " ") ? "block" : "inline";
        };
  }

  /** A body that is not Markdown may be indented by up to four spaces, which are no part of it. */
  private static String outdented(String body) {
    List<String> lines = body.stripTrailing().lines().dropWhile(String::isBlank).toList();
    int shared = 4;
    for (String line : lines) {
      shared =
          line.isBlank() ? shared : Math.min(shared, line.length() - line.stripLeading().length());
    }
    return String.join("\n", lines).replaceAll("(?m)^[ \\t]{0," + shared + "}", "");
  }
}
