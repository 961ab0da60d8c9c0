package dev.frontis.api.site;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Changes the site's config. It is called once for each build, on one thread, before anything but
 * the config has been read and before any {@link ExtensionProvider}; so a provider cannot yield
 * one. A preview may call it more than once for each change.
 */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know Javadoc's tag "hidden".
public interface ConfigHook extends SiteExtension {
  /**
   * Returns the settings to merge over the config files and over those of earlier hooks, which this
   * one does not see. The command line still wins. To give a default, look in {@link
   * Context#config()} first. Templates see each setting under {@code site}.
   */
  Map<String, ?> configure(Context context);

  /**
   * Returns folders whose layouts, components and pages the site uses where neither it nor its
   * theme has a file of the same path. It is called right after {@link #configure}.
   *
   * @hidden only a bridge to another language needs this
   */
  default List<Mount> mounts(Context context) {
    return List.of();
  }

  /**
   * A folder from elsewhere, and where it appears.
   *
   * @param at a folder of the source, such as "_layouts", or "" for the source itself
   * @hidden only a bridge to another language needs this
   */
  record Mount(String at, Path folder) {}
}
