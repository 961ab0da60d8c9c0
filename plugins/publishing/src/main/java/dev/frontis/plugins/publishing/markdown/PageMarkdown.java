package dev.frontis.plugins.publishing.markdown;

import dev.frontis.api.html.Html;
import dev.frontis.api.text.Escapes;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Writes a page's content as Markdown. It starts from the HTML and not from the source, so every
 * template, snippet and link is resolved, and nothing that the page hides can be in it.
 */
public final class PageMarkdown {
  private PageMarkdown() {}

  /**
   * Returns the content under a heading, which is the title unless it has its own.
   *
   * @param addresses gives the address to write for one that the page has
   */
  public static String of(String title, Html content, UnaryOperator<String> addresses) {
    List<String> blocks = new Blocks(new Inlines(addresses)).write(Node.of(content).children, "");
    if (blocks.stream().limit(3).noneMatch(block -> block.startsWith("# "))) {
      blocks.add(0, "# " + text(title));
    }
    return String.join("\n\n", blocks) + "\n";
  }

  /** Returns text on one line, in which nothing is markup. */
  public static String text(String text) {
    return Inlines.escape(text).strip();
  }

  /** Returns an address in the form that can stand between a link's brackets. */
  public static String destination(String address) {
    return Escapes.percentEncode(address, "/-._~!$&'*+,;=:@%?#[]");
  }
}
