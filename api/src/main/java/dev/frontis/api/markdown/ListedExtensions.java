package dev.frontis.api.markdown;

import dev.frontis.api.text.Loose;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The extensions of Python-Markdown that the setting {@code markdown.extensions} lists, with their
 * options. In a site that has this setting, a syntax is on only if it is listed. Immutable.
 *
 * <pre>{@code
 * ListedExtensions listed = ListedExtensions.of(context.config().get("markdown.extensions"));
 * boolean on = listed.has("pymdownx.keys");
 * }</pre>
 */
public final class ListedExtensions {
  private static final String STANDARD = "markdown.extensions.";

  private final Map<String, Map<String, Object>> byName = new LinkedHashMap<>();

  private ListedExtensions() {}

  /**
   * Reads a map from names to options, or a list of names and such maps. A name loses {@code
   * markdown.extensions.} before it and a class after it, {@code extra} and {@code pymdownx.extra}
   * stand for their members too, and {@code toc}, {@code tables} and {@code fenced_code} are always
   * there.
   *
   * @param setting null for a site without the setting, which lists nothing
   */
  public static ListedExtensions of(@Nullable Object setting) {
    ListedExtensions listed = new ListedExtensions();
    if (setting != null) {
      listed.addAll(List.of("toc", "tables", "fenced_code"));
      listed.addAll(setting);
    }
    return listed;
  }

  private void addAll(Object written) {
    for (Object item : Loose.items(written)) {
      if (item instanceof String name) {
        add(name, Map.of());
      }
      for (Map.Entry<String, Object> entry : Loose.map(item).entrySet()) {
        add(entry.getKey(), Loose.map(entry.getValue()));
      }
    }
  }

  private void add(String written, Map<String, Object> options) {
    int end = written.indexOf(':') < 0 ? written.length() : written.indexOf(':');
    String name = written.substring(written.startsWith(STANDARD) ? STANDARD.length() : 0, end);
    byName.put(name, Loose.merge(options(name), options));
    if (name.equals("extra") || name.equals("pymdownx.extra")) {
      addAll(List.of("abbr", "attr_list", "def_list", "footnotes", "md_in_html"));
      if (name.equals("pymdownx.extra")) {
        addAll(List.of("pymdownx.betterem", "pymdownx.superfences"));
      }
      // The options of a bundle are those of its members, by their names.
      addAll(options);
    }
  }

  /** Returns whether an extension is listed, by a name such as "admonition" or "pymdownx.keys". */
  public boolean has(String name) {
    return byName.containsKey(name);
  }

  /** Returns the options of an extension, which are empty if it has none or is not listed. */
  public Map<String, Object> options(String name) {
    return byName.getOrDefault(name, Map.of());
  }

  /** Returns the options of each extension by its name. It is empty only without the setting. */
  public Map<String, Map<String, Object>> all() {
    return Collections.unmodifiableMap(byName);
  }
}
