package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.markdown.CodeBlock;
import dev.frontis.api.markdown.MarkdownHook;
import dev.frontis.api.site.Context;
import dev.frontis.api.text.Escapes;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The fences to which superfences gives a class of their own, and the options of highlight. */
final class CustomFences implements MarkdownHook {
  private final Map<String, Options> fences = new HashMap<>();
  private final Map<String, String> aliases = new HashMap<>();
  private final Set<String> warned = ConcurrentHashMap.newKeySet();
  private final Options highlight;

  CustomFences(Options superfences, Options highlight) {
    this.highlight = highlight;
    for (Options fence : superfences.entries("custom_fences")) {
      fences.put(fence.text("name", ""), fence);
    }
    for (Options alias : highlight.entries("extend_pygments_lang")) {
      aliases.put(alias.text("name", "").toLowerCase(Locale.ROOT), alias.text("lang", ""));
    }
    if (!highlight.text("default_lang", "").isEmpty()) {
      aliases.put("", highlight.text("default_lang", ""));
    }
  }

  boolean isNeeded() {
    return !fences.isEmpty()
        || !aliases.isEmpty()
        || highlight.flag("auto_title", false)
        || highlight.flag("linenums", false);
  }

  @Override
  public String name() {
    return "custom-fences";
  }

  @Override
  public void code(CodeBlock code, Context context) {
    String info = code.info();
    int brace = info.indexOf('{');
    Tag given = new Tag("pre").read(brace < 0 ? "" : info.substring(brace));
    // The language may be the first class in the braces.
    String language =
        brace == 0 ? given.get("class").split(" ", 2)[0] : code.language().split("\\{", 2)[0];
    Options fence = fences.get(language);
    if (fence != null) {
      String list = brace < 0 ? "" : info.substring(brace);
      custom(fence, brace == 0 ? list.replaceFirst("\\.[\\w-]++", "") : list, code, context);
      return;
    }
    String alias = aliases.get(language.toLowerCase(Locale.ROOT));
    if (alias != null) {
      code.setLanguage(alias);
    }
    if (highlight.flag("linenums", false) && !info.contains("linenums=")) {
      code.numberLines(1);
    }
    if (highlight.flag("auto_title", false) && !info.contains("title=")) {
      String title = LanguageNames.of(alias == null ? language : alias);
      code.wrap(
          "<figure class=\"code-sample\" data-docs><figcaption>"
              + Escapes.html(highlight.map("auto_title_map").text(title, title))
              + "</figcaption>",
          "</figure>");
    }
  }

  private void custom(Options fence, String attributes, CodeBlock code, Context context) {
    String classes = fence.text("class", "");
    String format = fence.text("format", "");
    String text = Escapes.html(code.text().stripTrailing());
    if (classes.contains("mermaid") || format.contains("mermaid")) {
      code.replace("<pre class=\"diagram\" data-docs=\"mermaid\">" + text + "</pre>");
    } else if (classes.equals("arithmatex") || format.contains("arithmatex")) {
      code.replace(Formulas.html("div", true, code.text()));
    } else if (format.endsWith("fence_div_format")) {
      code.replace(new Tag("div").with("class", classes).read(attributes).open() + text + "</div>");
    } else if (format.isEmpty() || format.endsWith("fence_code_format")) {
      code.replace(
          new Tag("pre").with("class", classes).read(attributes).open()
              + "<code>"
              + text
              + "</code></pre>");
    } else if (warned.add(code.page().path() + "\n" + format)) {
      context.report(
          Diagnostic.warning("this fence is shown as code, because " + format + " needs Python")
              .withHint("put what the function makes into the page, or let a script make it"));
    }
  }
}
