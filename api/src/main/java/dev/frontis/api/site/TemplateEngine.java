package dev.frontis.api.site;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A template language that takes Liquid's place in some pages and layouts. It is chosen by a file's
 * extension, or else by its {@link #name()} under {@code template_engine} in the front matter or
 * the config. It is called on many threads, before the {@link Converter} for a body and after it
 * for a layout.
 */
public interface TemplateEngine extends SiteExtension {
  /**
   * Returns the extensions of its files, in lower case and without the dot. With "erb", {@code
   * a.erb} becomes HTML and {@code a.json.erb} becomes JSON.
   */
  Set<String> extensions();

  /**
   * Returns the rendered text. In a problem that names no file, lines count from the top of the
   * template's text.
   *
   * @param variables what Liquid would see, as {@link Site#variables} gives it; for a layout also
   *     the text that it wraps, as "content"
   */
  String render(
      Template template, Map<String, @Nullable Object> variables, Resource page, Context context);

  /** A page's body or excerpt, or a layout. Frontis implements this, and may add methods. */
  interface Template {
    /** Returns the name that messages give its file. */
    String shown();

    /** Returns the line of the file on which the text starts, from 1. */
    int line();

    String text();

    boolean isLayout();
  }
}
