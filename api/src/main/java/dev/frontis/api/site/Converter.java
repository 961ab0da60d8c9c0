package dev.frontis.api.site;

import dev.frontis.api.Diagnostic;
import java.util.List;
import java.util.Set;

/** Turns the body of a page into its output format, after Liquid and before the layouts. */
public interface Converter extends SiteExtension {
  /**
   * Returns the file extensions that this converts, in lower case and without the dot. Plugins are
   * asked before the built-in converters.
   */
  Set<String> extensions();

  /** Returns the extension of the file that is written, without the dot. */
  default String outputExtension() {
    return "html";
  }

  /** Returns false if its files are never put into a layout, whatever their front matter says. */
  default boolean takesLayouts() {
    return true;
  }

  /**
   * Converts {@code content}, which is the body of {@code resource} or its excerpt. In a problem
   * that names no file, lines count from the top of {@code content}.
   */
  String convert(String content, Resource resource, Context context);

  /**
   * Returns a problem of {@code frontis check} placed wherever the source of a page writes a broken
   * address. With none, Frontis looks for the address as Markdown and HTML write one.
   *
   * @param address as it stands in the built page
   */
  default List<Diagnostic> place(
      Diagnostic problem, String address, Resource resource, Context context) {
    return List.of();
  }
}
