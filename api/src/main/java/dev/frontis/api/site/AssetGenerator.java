package dev.frontis.api.site;

import java.util.List;

/**
 * Adds files of any kind, such as images. Generators are asked once for each build, in their {@link
 * #order()} on one thread, after every {@link PageGenerator}. Two outputs at one URL are an error,
 * except that an asset takes the place of the static file that it is made {@link Asset#from}. For a
 * file that only some pages turn out to need, see {@link Context#publish}.
 */
public interface AssetGenerator extends SiteExtension {
  /** Returns the assets. Leave the work, and all rendering, to their {@link Asset.Content}. */
  List<Asset> assets(Context context);
}
