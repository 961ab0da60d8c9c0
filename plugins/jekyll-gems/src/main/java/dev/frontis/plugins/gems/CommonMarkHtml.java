package dev.frontis.plugins.gems;

import dev.frontis.api.markdown.CodeBlock;
import dev.frontis.api.markdown.Element;
import dev.frontis.api.markdown.MarkdownHook;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;

/**
 * Where the HTML of jekyll-commonmark differs: its headings have no ids, and its code blocks name
 * their language.
 */
final class CommonMarkHtml implements MarkdownHook {
  @Override
  public String name() {
    return "commonmark";
  }

  @Override
  public void heading(Element heading, Context context) {
    heading.setAttribute("id", null);
  }

  @Override
  public void code(CodeBlock code, Context context) {
    String language = Escapes.html(code.language());
    String style = language.isEmpty() ? "" : "language-" + language + " ";
    String named = language.isEmpty() ? "" : " data-lang=\"" + language + "\"";
    boolean onPre =
        Loose.texts(context.settings().get("options")).stream()
            .anyMatch("GITHUB_PRE_LANG"::equalsIgnoreCase);
    code.replace(
        "<div class=\"%shighlighter-rouge\"><div class=\"highlight\"><pre class=\"highlight\"%s><code%s>%s</code></pre></div></div>"
            .formatted(style, onPre ? named : "", onPre ? "" : named, code.content()));
  }
}
