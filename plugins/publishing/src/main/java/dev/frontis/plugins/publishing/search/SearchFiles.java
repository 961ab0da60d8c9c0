package dev.frontis.plugins.publishing.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.frontis.api.site.Asset;
import java.util.List;

/**
 * A folder of the search index.
 *
 * @param url with a slash at each end
 * @param disk whether the site is opened from a disk, where a page may run a script but fetch no
 *     file, so that each file of JSON comes as a script too
 */
public record SearchFiles(String url, boolean disk) {
  /** Returns the assets for one file of JSON, whose name is given without its extension. */
  public List<Asset> assets(String name, Asset.Content json) {
    Asset plain = Asset.of(url + name + ".json", json);
    if (!disk) {
      return List.of(plain);
    }
    Asset.Content script =
        context ->
            ("document.currentScript.receive(" + new String(json.bytes(context), UTF_8) + ");\n")
                .getBytes(UTF_8);
    return List.of(plain, Asset.of(url + name + ".js", script));
  }

  Asset script(String name, byte[] script) {
    return Asset.of(url + name + ".js", context -> script);
  }
}
