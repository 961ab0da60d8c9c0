package dev.frontis.engine.internal.config;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The default settings that all kinds of site have, in the order in which templates list them. */
public final class CommonDefaults {
  private CommonDefaults() {}

  /** Returns them in a map to which a kind of site may add. */
  public static Map<String, Object> with(String destination, String permalink, String markdown) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("destination", destination);
    values.put("collections_dir", "");
    values.put("layouts_dir", "_layouts");
    values.put("includes_dir", "_includes");
    values.put("data_dir", "_data");
    values.put("permalink", permalink);
    values.put("markdown", markdown);
    values.put("markdown_ext", "markdown,mkdown,mkdn,mkd,md");
    values.put("excerpt_separator", "\n\n");
    values.put("keep_files", List.of(".git", ".svn"));
    return values;
  }
}
