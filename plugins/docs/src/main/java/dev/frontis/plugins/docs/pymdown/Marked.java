package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.markdown.InlineSyntax;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.plugins.docs.syntax.Syntax;

/** Markdown between two marks, which become an element: mark, caret and tilde. */
final class Marked extends Syntax implements InlineSyntax {
  /** Marks in code, in a tag or in the address of a link close nothing. */
  private static final String WHOLE =
      "`{1,9}+[^`]{1,500}+`{1,9}+|<[a-zA-Z/][^<>]{0,500}+>"
          + "|\\[[^\\[\\]]{0,500}+]\\([^()]{0,500}+\\)|\\\\.";

  private static final String NOT_LINK_END = "(?!]\\()";
  private static final String LETTER = "\\p{L}\\p{N}";

  private final String tag;

  private Marked(String name, String tag, String pattern, String marker) {
    super(name, "(?s)" + pattern, marker);
    this.tag = tag;
  }

  /**
   * Reads two signs on each side. The search for the closer ends at the next opener, so no part of
   * a text is searched twice.
   *
   * @param smart whether marks that touch a word on their outer side are text
   */
  static Marked twice(String name, char sign, String tag, boolean smart) {
    String one = "\\" + sign;
    String outside = "[" + one + (smart ? LETTER : "") + "]";
    // A third sign opens or closes the single form, which mark does not have.
    String opener =
        "(?<!"
            + outside
            + ")"
            + one
            + one
            + (sign == '=' ? "" : "(?=" + one + "?+[^\\s" + one + "])")
            + (sign == '=' ? "(?![\\s=])" : "");
    String closer = "(?<!\\s|\\s" + one + ")" + one + one + "(?!" + outside + ")";
    String inside = "(?!" + closer + "|" + opener + ")(?:" + WHOLE + "|" + NOT_LINK_END + ".)";
    return new Marked(name, tag, opener + "((?:" + inside + ")++)" + closer, "" + sign + sign);
  }

  /** Reads one sign on each side of a text whose spaces are all escaped. */
  static Marked once(String name, char sign, String tag) {
    String one = "\\" + sign;
    String pair = one + one + "(?:\\\\ |[^\\s" + one + "]){1,100}+" + one + one;
    String inside = pair + "|" + WHOLE + "|" + NOT_LINK_END + "[^\\s" + one + "]";
    // A caret after a bracket starts the name of a footnote.
    String opener = "(?<![" + one + (sign == '^' ? "\\[" : "") + "])" + one;
    // Three signs on each side are the double form around this one.
    opener += "(?!" + pair + one + ")";
    return new Marked(
        name, tag, opener + "((?:" + inside + "){1,200}+)" + one + "(?!" + one + ")", "" + sign);
  }

  /** A backslash before a space, which lets the single form hold several words. */
  static final class EscapedSpace extends Syntax implements InlineSyntax {
    EscapedSpace(String name) {
      super(name, "\\\\ ", "\\ ");
    }

    @Override
    public boolean write(Span span, Markup out, Context context) {
      out.text(" ");
      return true;
    }
  }

  @Override
  public boolean write(Span span, Markup out, Context context) {
    out.html("<" + tag + ">").inline(span.group(1)).html("</" + tag + ">");
    return true;
  }
}
