package dev.frontis.api.markdown;

import dev.frontis.api.site.Context;
import dev.frontis.api.site.SiteExtension;
import java.util.List;

/**
 * New syntax inside paragraphs, headings and table cells.
 *
 * <pre>{@code
 * public List<String> markers() { return List.of("=="); }
 * public String pattern() { return "==(.+?)=="; }
 * public boolean write(Span span, Markup out, Context context) {
 *   out.html("<mark>").inline(span.group(1)).html("</mark>");
 *   return true;
 * }
 * }</pre>
 *
 * <p>Text is read from left to right. Where a marker stands, the syntaxes are tried in their order,
 * and then Markdown's own. Markers in code spans, tags and the addresses of links are not seen, nor
 * is one that a backslash escapes. The {@linkplain dev.frontis.api.markdown package} has the rules
 * for threads and problems.
 */
public interface InlineSyntax extends SiteExtension {
  /**
   * Returns the texts with which this syntax can start. Each opens with an ASCII punctuation mark.
   * It is asked once for a build, and a text without a marker costs nothing.
   */
  List<String> markers();

  /**
   * Returns the {@linkplain java.util.regex.Pattern regular expression} that must match from the
   * marker on. It may look behind and ahead within the paragraph. It is asked once for a build.
   */
  String pattern();

  /**
   * Writes a match.
   *
   * @return false to leave the text to other syntaxes, and to drop what was written
   */
  boolean write(Span span, Markup out, Context context);
}
