package dev.frontis.engine.internal.conventions.common;

import dev.frontis.api.Diagnostic;
import dev.frontis.api.DiagnosticException;
import dev.frontis.api.FrontMatter;
import dev.frontis.api.Values;
import dev.frontis.api.text.Dates;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Spelling;
import dev.frontis.engine.internal.model.Settings;
import dev.frontis.engine.internal.model.Taxonomy;
import dev.frontis.engine.internal.support.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks the front matter keys that Frontis reads, so that a wrong value is never passed over. */
record KnownKeys(Settings settings, List<String> engines, Problems problems) {

  private static final List<String> SWITCHES =
      List.of("feed", "sitemap", "search", "nav", "toc", "listing");

  /**
   * Returns the front matter, with yes and no made true and false where they turn something on or
   * off.
   *
   * @throws DiagnosticException if a value cannot mean anything
   */
  FrontMatter checked(String file, FrontMatter written) {
    FrontMatter data = written;
    List<Diagnostic> errors = new ArrayList<>();
    for (Map.Entry<String, Object> entry : written.entrySet()) {
      String key = entry.getKey();
      Object value = entry.getValue();
      if (value instanceof String && SWITCHES.contains(key) && Values.toBoolean(value) != null) {
        data = data.with(key, Loose.flag(value, true));
      }
      Diagnostic problem = value == null ? null : problem(key, value);
      if (problem != null && problem.isError()) {
        errors.add(problem.in(file).at(written, key));
      } else if (problem != null) {
        problems.add(problem.in(file).at(written, key));
      }
    }
    if (!errors.isEmpty()) {
      throw new DiagnosticException(errors);
    }
    return data;
  }

  private @Nullable Diagnostic problem(String key, Object value) {
    boolean many = value instanceof Map<?, ?> || value instanceof List<?>;
    return switch (key) {
      case "layout", "slug" -> many ? wrong(key, "text", value, "write one name") : null;
      case "permalink" ->
          many || value instanceof Boolean || value.toString().contains("://")
              ? wrong(key, "a path", value, "write it as /about/")
              : null;
      case "render_with_liquid", "exclude_from_pagination" ->
          Values.toBoolean(value) == null
              ? wrong(key, "true or false", value, "write true or false")
              : null;
      case "template_engine" ->
          engines.contains(value.toString())
              ? null
              : wrong(
                  key,
                  "liquid or none",
                  value,
                  Spelling.hint(value.toString(), engines, "correct it, or remove the key"));
      case "last_modified_at" ->
          value.equals("") || value.equals(false) || Dates.of(value, settings.zone()) != null
              ? null
              : wrong(key, "a date", value, "write it as 2024-03-05, or 2024-03-05 14:30 +0100");
      case "paginate" -> idle(key, value, "{collection: posts}");
      case "prototype" -> idle(key, value, "{collection: posts, term: tag}");
      case "generate" -> idle(key, value, "{data: NAME}");
      default ->
          value instanceof Map<?, ?> && holdsTerms(key)
              ? wrong(key, "text or a list", value, "write it as [green, black]")
              : null;
    };
  }

  /** The key for one term is left as it was written, so it may be a map of the site's own. */
  private boolean holdsTerms(String key) {
    for (Taxonomy taxonomy : settings.taxonomies()) {
      if (taxonomy.key().equals(key)) {
        return true;
      }
    }
    return false;
  }

  private Diagnostic wrong(String key, String wanted, Object value, String hint) {
    return settings
        .mistake("\"" + key + "\" must be " + wanted + ", not " + Loose.describe(value))
        .withHint(hint);
  }

  /** Only a warning, since a layout may give the key a meaning of its own. */
  private static @Nullable Diagnostic idle(String key, Object value, String example) {
    return value instanceof Map<?, ?> || !Loose.flag(value, true)
        ? null
        : Diagnostic.warning("\"" + key + "\" makes no pages, since it is not a map of settings")
            .withHint("write \"" + key + ": " + example + "\"");
  }
}
