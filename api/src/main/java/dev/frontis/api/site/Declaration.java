package dev.frontis.api.site;

import dev.frontis.api.FrontMatter;
import java.util.List;

/**
 * Says which settings and folders a plugin reads. Like a {@link ConfigHook}, it must be listed in
 * the JAR's index, since the config is checked before any {@link ExtensionProvider} is asked. Every
 * build asks it, whether or not the site uses the plugin, so it should load and read nothing.
 */
public interface Declaration extends SiteExtension {
  /** Declares the plugin's settings. It may be called more than once for each build. */
  default void declareSettings(Schema schema) {}

  /**
   * Returns the settings of Frontis that another tool's config file stands for. It is asked only
   * for a site that has such a file, and what all plugins return is merged in their order.
   *
   * @param format "mkdocs" for {@code mkdocs.yml}, or "zensical" for {@code zensical.toml}
   * @param written the keys of that file, which know their lines
   */
  default FrontMatter translate(String format, FrontMatter written) {
    return FrontMatter.empty();
  }

  /**
   * Returns the folders that hold the plugin's input, which need not exist. A preview builds again
   * when a file in one changes, comes or goes, even where it would not look otherwise: in a hidden
   * folder, in {@code node_modules}, or elsewhere in the {@linkplain Context#project() project}. A
   * folder outside the project is not watched. {@code frontis check} looks for the source of a
   * broken link in those whose paths start with an underscore.
   *
   * @return paths relative to {@link Context#source()}, with "/" between names; a name may hold "*"
   */
  default List<String> watchedFolders(Context context) {
    return List.of();
  }
}
