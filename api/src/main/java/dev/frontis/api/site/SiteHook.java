package dev.frontis.api.site;

import java.util.List;
import java.util.Map;

/**
 * Changes the site as a whole. Each method is called once for each build, on one thread, hook after
 * hook in their {@link #order()}, and each hook sees what the one before it left.
 */
public interface SiteHook extends SiteExtension {
  /**
   * Returns values to merge over {@code site.data}. It is called after the data files are read, and
   * before any page is. A record among them becomes a map of its components.
   */
  default Map<String, ?> data(Context context) {
    return Map.of();
  }

  /**
   * Returns the site's resources, with any added, changed or left out. It is called after every
   * {@link ReadHook} and before any {@link PageGenerator}. If their number has changed, Frontis
   * puts each collection in its order again. A Jekyll site's pages, which are in no collection,
   * keep the order given.
   */
  default List<Resource> resources(List<Resource> resources, Context context) {
    return resources;
  }

  /**
   * Returns the site's static files, with any left out, moved or copied to a second URL. It is
   * called right after this hook's {@link #resources}. Add a new file with an {@link
   * AssetGenerator}.
   */
  default List<StaticFile> files(List<StaticFile> files, Context context) {
    return files;
  }

  /**
   * Returns values for templates to see under {@code site}, over the settings of the same names. It
   * is called after every {@link PageGenerator}, so {@link Site#resources()} has their pages too.
   *
   * @return what {@link Resource#withVariable} takes, by name
   */
  default Map<String, ?> variables(Context context) {
    return Map.of();
  }

  /**
   * Returns what the pages of a {@linkplain Resource#locale() locale} see under {@code site} in
   * place of the site's own values. It may be called more than once for a locale, on any thread,
   * and is never called for "".
   */
  default Map<String, ?> localized(String locale, Context context) {
    return Map.of();
  }

  /**
   * Returns further editions of the site, by the folder of the destination into which each goes. An
   * edition is the whole site built again, with the given settings over its config; its URLs do not
   * have the folder in them. Only the main edition is asked, once it has been planned.
   */
  default Map<String, Map<String, ?>> editions(Context context) {
    return Map.of();
  }
}
