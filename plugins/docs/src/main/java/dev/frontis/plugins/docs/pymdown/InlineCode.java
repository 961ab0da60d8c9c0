package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.markdown.InlineSyntax;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.plugins.docs.syntax.Syntax;
import java.util.Set;

/** A code span that names its language, as in {@code `#!python range()`}, and is coloured. */
final class InlineCode extends Syntax implements InlineSyntax {
  private static final String LANGUAGE = "(?::{3,}+|#!)([\\w#.+-]*+)\\s++";

  private final Options options;
  private final String plainLanguage;

  InlineCode(Options options) {
    this(options, plainLanguage(options));
  }

  private InlineCode(Options options, String plainLanguage) {
    super(
        "code_options",
        "(?s)(?<!`)(`{1,9}+)(?:"
            + LANGUAGE
            + ")"
            + (plainLanguage.isEmpty() ? "" : "?")
            + "((?:[^`]++|(?!\\1(?!`))`++){1,50}+)\\1(?!`)",
        plainLanguage.isEmpty() ? new String[] {"`#!", "`:::", "``"} : new String[] {"`"});
    this.options = options;
    this.plainLanguage = plainLanguage;
  }

  /** The option is a flag, or else the language of code that names none. */
  private static String plainLanguage(Options options) {
    String written = options.text("style_plain_text", "");
    return Set.of("true", "false", "0", "1").contains(written) ? "" : written;
  }

  @Override
  public boolean write(Span span, Markup out, Context context) {
    String language = span.group(2).isEmpty() ? plainLanguage : span.group(2);
    String code = span.group(3).strip();
    for (Options custom : options.entries("custom_inline")) {
      if (custom.text("name", "").equals(language)
          && custom.text("class", "").equals("arithmatex")) {
        out.html(Formulas.html("span", false, code));
        return true;
      }
    }
    Tag tag = new Tag("code").with("class", options.text("css_class", "highlight"));
    out.html(tag.with("class", language.isEmpty() ? "" : "language-" + language).open());
    out.html(context.site().highlight(code, language).stripTrailing()).html("</code>");
    return true;
  }
}
