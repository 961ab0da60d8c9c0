package dev.frontis.plugins.mkdocs.pages;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Context;
import dev.frontis.api.site.SiteFile;
import dev.frontis.api.text.Loose;
import dev.frontis.plugins.mkdocs.config.Options;
import java.util.Optional;

/**
 * A file of settings that lies among the pages, such as {@code .meta.yml} or {@code .pages}.
 *
 * @param shown the name of the file in messages, or "" if there is no such file
 */
public record YamlFile(String shown, FrontMatter values) {
  public static final YamlFile NONE = new YamlFile("", FrontMatter.empty());

  /** Reads a file as YAML, whatever its name ends in. */
  public static YamlFile of(Optional<SiteFile> found, Context context) {
    if (found.isEmpty()) {
      return NONE;
    }
    String shown = found.get().shown();
    Object value;
    try {
      value = context.loaders().readData("settings.yml", found.get().text()).value();
    } catch (DiagnosticException e) {
      throw new DiagnosticException(e.diagnostic().in(shown), e);
    }
    if (value != null && !(value instanceof FrontMatter)) {
      throw new DiagnosticException(
          Diagnostic.error("this file must hold keys and values, not " + Loose.describe(value))
              .in(shown)
              .at(1, 1)
              .withHint("write each setting as \"key: value\""));
    }
    return new YamlFile(shown, value instanceof FrontMatter map ? map : FrontMatter.empty());
  }

  /** Returns a problem placed at a dotted key of this file, or at the nearest one that holds it. */
  public Diagnostic at(String key, Diagnostic problem) {
    String known = key;
    while (known.contains(".") && values.position(known).isEmpty()) {
      known = known.substring(0, known.lastIndexOf('.'));
    }
    return problem.in(shown).at(values, known);
  }

  /** Returns the values, checked as they are asked for. */
  public Options options() {
    return new Options(values, this::at);
  }
}
