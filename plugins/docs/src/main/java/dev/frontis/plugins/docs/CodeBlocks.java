package dev.frontis.plugins.docs;

import dev.frontis.api.markdown.CodeBlock;
import dev.frontis.api.markdown.MarkdownHook;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import java.util.List;
import java.util.Locale;

/** All that this plugin does to a block of code, in the order in which it must happen. */
record CodeBlocks(List<String> off, Snippets snippets) implements MarkdownHook {
  @Override
  public String name() {
    return "docs-code";
  }

  @Override
  public void code(CodeBlock code, Context context) {
    if (code.text().contains(Snippets.SIGN) && !off.contains("snippets")) {
      snippets.expand(code, context);
    }
    boolean plain =
        code.info().equals(code.language())
            && code.info().indexOf('{') < 0
            && code.info().indexOf('=') < 0
            && !code.text().contains("[!code ");
    CodeOptions options =
        plain || off.contains("code_options")
            ? null
            : new CodeOptions(code, context.config().has("markdown.extensions"));
    String language = code.language().toLowerCase(Locale.ROOT);
    if (language.equals("mermaid") && !off.contains("mermaid")) {
      code.replace(
          "<pre class=\"diagram\" data-docs=\"mermaid\">" + Escapes.html(code.text()) + "</pre>");
      return;
    }
    if (language.equals("math") && !off.contains("math")) {
      code.replace(MathBlocks.html(code.text()));
      return;
    }
    if (options != null) {
      options.apply(code);
    }
    markAnnotations(code, context);
  }

  /**
   * In a comment, {@code (1)!} refers to an item of the list below the code, and where that is
   * asked for, so does {@code (1)}. The text stays as it is, since only the page's script sees the
   * list.
   */
  private void markAnnotations(CodeBlock code, Context context) {
    String text = code.text();
    boolean plain = false;
    boolean loud = false;
    for (int open = text.indexOf('('); open >= 0; open = text.indexOf('(', open + 1)) {
      int end = open + 1;
      while (end < text.length() && Character.isDigit(text.charAt(end))) {
        end++;
      }
      if (end > open + 1
          && text.startsWith(")", end)
          && (open == 0 || !Character.isLetterOrDigit(text.charAt(open - 1)))) {
        plain = true;
        loud |= text.startsWith("!", end + 1);
      }
    }
    if (!plain || off.contains("annotations")) {
      return;
    }
    if (code.info().contains(".annotate")
        || Loose.flag(context.config().get("markdown.annotate"), false)) {
      code.setAttribute("data-docs", "annotations all");
    } else if (loud) {
      code.setAttribute("data-docs", "annotations");
    }
  }
}
