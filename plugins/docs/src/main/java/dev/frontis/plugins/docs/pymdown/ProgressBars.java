package dev.frontis.plugins.docs.pymdown;

import dev.frontis.api.markdown.InlineSyntax;
import dev.frontis.api.markdown.Markup;
import dev.frontis.api.markdown.Span;
import dev.frontis.api.site.Context;
import dev.frontis.plugins.docs.syntax.Syntax;
import java.util.Locale;

/** Progress bars, such as {@code [=60% "Steeping"]} and {@code [=3/5]}. */
final class ProgressBars extends Syntax implements InlineSyntax {
  private static final String NUMBER = "(\\d{1,15}+(?:\\.\\d{1,15}+)?)";

  private final Options options;

  ProgressBars(Options options, boolean attributes) {
    super(
        "progressbar",
        "\\[=++\\s*+"
            + NUMBER
            + "(?:%|\\s*+/\\s*+"
            + NUMBER
            + ")(?:\\s++([\"'])(.{0,300}?)\\3)?\\s*+]"
            + (attributes ? "(?:\\{:?([^{}]{0,300}+)})?" : "()"),
        "[=");
    this.options = options;
  }

  @Override
  public boolean write(Span span, Markup out, Context context) {
    double whole = span.group(2).isEmpty() ? 100 : Double.parseDouble(span.group(2));
    double percent =
        whole == 0 ? 0 : Math.min(100, Double.parseDouble(span.group(1)) * 100 / whole);
    Tag bar = new Tag("div").with("class", "progress " + options.text("add_classes", ""));
    if (options.flag("level_class", true)) {
      int step = Math.max(1, options.number("progress_increment", 20));
      bar.with("class", "progress-" + (int) percent / step * step + "plus");
    }
    out.html(bar.read(span.group(5)).with("data-docs", "").open());
    out.html(
        String.format(Locale.ROOT, "<div class=\"progress-bar\" style=\"width:%.2f%%\">", percent));
    out.html("<p class=\"progress-label\">").inline(span.group(4)).html("</p></div></div>");
    return true;
  }
}
