package dev.frontis.api.site;

import java.util.List;
import java.util.Set;

/**
 * Yields extensions that are known only at run time, or that only some sites should load. It is
 * asked once for each build, on one thread, after the {@link ConfigHook}s and before any file but
 * the config is read. A preview may ask more than once for each change.
 *
 * <p>What it yields lasts for that build, and so may remember things of it, for many threads. In
 * all else those extensions are treated as if the provider's JAR listed them in its place.
 */
public interface ExtensionProvider extends SiteExtension {
  /**
   * Returns the {@link Context#features() features} that this supplies. A gem that is named here is
   * not reported as missing.
   */
  default Set<String> features() {
    return Set.of();
  }

  /** Returns extensions of any kind but {@link ConfigHook} and this one. */
  List<SiteExtension> extensions(Context context);
}
