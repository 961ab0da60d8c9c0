package dev.frontis.plugins.mkdocs.config;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.text.Loose;
import dev.frontis.plugins.mkdocs.jinja.Jinja;
import dev.frontis.plugins.mkdocs.jinja.OnUndefined;
import dev.frontis.plugins.mkdocs.jinja.Source;
import dev.frontis.plugins.mkdocs.jinja.Syntax;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Fills in the variables in the titles of {@code nav}, before anything reads the navigation. */
final class NavTitles {
  private final Syntax syntax;
  private final Map<String, Object> variables = new HashMap<>();

  private NavTitles(Syntax syntax, FrontMatter config) {
    this.syntax = syntax;
    variables.putAll(config);
    variables.put("config", config);
    variables.putAll(Loose.map(config.get("extra")));
  }

  /** Returns the {@code nav} of a config. Titles see only the config, as no file is read yet. */
  static @Nullable Object filled(FrontMatter config, Map<String, Object> macroOptions) {
    return new NavTitles(Syntax.of(macroOptions, "j2_"), config).fill(config.get("nav"));
  }

  private @Nullable Object fill(@Nullable Object nav) {
    if (nav instanceof List<?> items) {
      return items.stream().map(this::fill).toList();
    } else if (!(nav instanceof Map<?, ?>)) {
      return nav;
    }
    Map<String, @Nullable Object> filled = new LinkedHashMap<>();
    Loose.map(nav).forEach((title, value) -> filled.put(title(title), fill(value)));
    return filled;
  }

  /** A title that is no sound template stays as it is, as it does in older versions of macros. */
  private String title(String written) {
    try {
      return syntax.isIn(written)
          ? new Jinja(syntax, OnUndefined.KEEP, name -> null, Map.of())
              .render(new Source("nav", 1, written), variables)
          : written;
    } catch (DiagnosticException e) {
      return written;
    }
  }
}
