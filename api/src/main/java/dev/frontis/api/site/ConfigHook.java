package dev.frontis.api.site;

import java.util.Map;

/**
 * Changes the site's config. It is called once for each build, on one thread, before anything but
 * the config has been read and before any {@link ExtensionProvider}; so a provider cannot yield
 * one. A preview may call it more than once for each change.
 */
public interface ConfigHook extends SiteExtension {
  /**
   * Returns the settings to merge over the config files and over those of earlier hooks, which this
   * one does not see. The command line still wins. To give a default, look in {@link
   * Context#config()} first. Templates see each setting under {@code site}.
   */
  Map<String, ?> configure(Context context);
}
