package dev.frontis.plugins.sass;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.LiquidFilter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles text that a template made, as if it were the file {@code path}. */
record SassFilter(String name, String path, Sheets sheets) implements LiquidFilter {
  @Override
  public Object apply(@Nullable Object input, List<@Nullable Object> arguments, Context context) {
    if (!arguments.isEmpty()) {
      throw new DiagnosticException(
          Diagnostic.error("the filter '" + name + "' takes no arguments"));
    }
    String css = sheets.compile(path, input == null ? "" : input.toString(), context).css();
    // Inside a page, a byte order mark would be read as a part of the first selector.
    return css.startsWith("\uFEFF") && !name.equals("minify_css") ? css.substring(1) : css;
  }
}
