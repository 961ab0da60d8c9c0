package dev.frontis.plugins.mkdocs.config;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.text.Loose;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads {@code zensical.toml}, which has the settings of MkDocs under {@code [project]}. */
final class Zensical {
  /** What Zensical turns on for a project that lists no extension. */
  private static final String USUAL = "abbr admonition attr_list def_list footnotes md_in_html";

  private static final String USUAL_PYMDOWNX =
      "betterem caret details emoji highlight inlinehilite keys magiclink mark smartsymbols tilde";

  /** TOML reads a dot as a table within a table, so these hold extensions and are none. */
  private static final Set<String> PREFIXES =
      Set.of(
          "pymdownx",
          "pymdownx.blocks",
          "zensical",
          "zensical.extensions",
          "markdown",
          "markdown.extensions");

  private Zensical() {}

  static FrontMatter asMkDocs(FrontMatter written) {
    FrontMatter config = written.get("project") instanceof FrontMatter project ? project : written;
    Object listed = config.get("markdown_extensions");
    if (listed instanceof List<?>) {
      return config;
    }
    Map<String, Object> extensions = new LinkedHashMap<>();
    flatten("", listed == null ? usual() : Loose.map(listed), extensions);
    // Zensical has as extensions of its own what MkDocs has as plugins.
    Map<String, Object> plugins = new LinkedHashMap<>(Named.in(config.get("plugins")));
    for (String name : List.of("macros", "glightbox")) {
      Object options = extensions.remove("zensical.extensions." + name);
      if (options != null) {
        plugins.put(name, options);
      }
    }
    config = plugins.isEmpty() ? config : Forms.replace(config, "plugins", plugins);
    return Forms.replace(config, "markdown_extensions", extensions);
  }

  private static void flatten(String prefix, Map<String, Object> tables, Map<String, Object> out) {
    for (Map.Entry<String, Object> table : tables.entrySet()) {
      String name = prefix + table.getKey();
      if (PREFIXES.contains(name)) {
        flatten(name + ".", Loose.map(table.getValue()), out);
      } else {
        out.put(name, Loose.map(table.getValue()));
      }
    }
  }

  private static Map<String, Object> usual() {
    Map<String, Object> usual = new LinkedHashMap<>();
    for (String name : USUAL.split(" ", -1)) {
      usual.put(name, Map.of());
    }
    for (String name : USUAL_PYMDOWNX.split(" ", -1)) {
      usual.put("pymdownx." + name, Map.of());
    }
    usual.put("toc", Map.of("permalink", true));
    usual.put("pymdownx.arithmatex", Map.of("generic", true));
    usual.put("pymdownx.tabbed", Map.of("alternate_style", true, "combine_header_slug", true));
    usual.put("pymdownx.tasklist", Map.of("custom_checkbox", true));
    Object mermaid = Map.of("name", "mermaid", "class", "mermaid");
    usual.put("pymdownx.superfences", Map.of("custom_fences", List.of(mermaid)));
    return usual;
  }
}
