package dev.frontis.plugins.docs;

import dev.frontis.api.markdown.CodeBlock;
import dev.frontis.api.markdown.MarkdownHook;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Escapes;
import java.util.List;
import java.util.Locale;

/** All that this plugin does to a block of code, in the order in which it must happen. */
record CodeBlocks(List<String> off, Snippets snippets, boolean pymdownx) implements MarkdownHook {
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
            && code.info().indexOf('=') < 0;
    CodeOptions options = plain || off.contains("code_options") ? null : new CodeOptions(code);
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
    if (pymdownx && code.text().contains(")!")) {
      annotate(code);
    }
    if (options != null) {
      options.apply(code);
    }
  }

  /** Material's {@code (1)!} in a comment refers to an item of the list below the code. */
  private static void annotate(CodeBlock code) {
    String marked =
        code.content()
            .replaceAll(
                "(?m)(?<=\\s|#|//)\\((\\d{1,2})\\)!",
                "<span class=\"annotation\" data-docs>$1</span>");
    if (!marked.equals(code.content())) {
      code.setContent(marked);
    }
  }
}
