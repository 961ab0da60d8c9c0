package dev.frontis.plugins.mkdocs.config;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.text.Loose;
import java.util.Map;

/** Answers what a project lists under {@code plugins} and {@code markdown_extensions}. */
public final class Listed {
  private Listed() {}

  /** Returns the options of each plugin that is listed, by its short name. */
  public static Map<String, Object> plugins(FrontMatter config) {
    return Loose.map(config.get("mkdocs.plugins"));
  }

  public static boolean hasPlugin(FrontMatter config, String name) {
    return plugins(config).containsKey(name);
  }

  /** Returns the options of a plugin, which are empty if it has none or is not listed. */
  public static FrontMatter options(FrontMatter config, String plugin) {
    return FrontMatter.of(Loose.map(plugins(config).get(plugin)));
  }

  /** Returns the options of each Markdown extension that is listed, by its short name. */
  public static Map<String, Object> extensions(FrontMatter config) {
    return Loose.map(config.get("mkdocs.markdown_extensions"));
  }
}
