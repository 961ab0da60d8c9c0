package dev.frontis.engine.internal.extensions;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.site.Converter;
import dev.frontis.api.site.Resource;
import java.util.function.UnaryOperator;

/**
 * Converts a few lines of a page ahead of the page, to learn their words. The site's syntaxes
 * apply, and its hooks do not. Nothing is reported, as the page's own conversion will do that.
 */
public record Sample(Extensions extensions, String path) implements UnaryOperator<String> {
  /** Returns HTML, or "" if the lines cannot be converted. */
  @Override
  public String apply(String markdown) {
    Resource page = Resource.of(path, "/").withContent(markdown);
    Extensions silent = extensions.silent();
    try {
      for (Converter converter : extensions.all(Converter.class)) {
        if (converter instanceof Delegation.Caller own) {
          Delegation calls = new Delegation(silent, problem -> problem);
          return silent.require(
              own, problem -> problem, c -> own.convert(markdown, page, calls, false));
        }
      }
      return silent.markdown(markdown);
    } catch (DiagnosticException e) {
      return "";
    }
  }
}
