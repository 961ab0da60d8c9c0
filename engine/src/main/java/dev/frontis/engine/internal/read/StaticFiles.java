package dev.frontis.engine.internal.read;

import dev.frontis.api.FrontMatter;
import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Escapes;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import dev.frontis.engine.internal.files.SourceFile;
import dev.frontis.engine.internal.model.Collection;
import dev.frontis.engine.internal.model.CopiedFile;
import dev.frontis.engine.internal.model.Permalinks;
import dev.frontis.engine.internal.model.Place;
import dev.frontis.engine.internal.model.Settings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives static files their URLs. Those kept beside a post go where the post goes. */
final class StaticFiles {
  private final Settings settings;
  private final Defaults defaults;
  private final Permalinks permalinks;

  /** The member of a collection that each folder belongs to: its index, or its namesake. */
  private final Map<String, Resource> owners = new HashMap<>();

  StaticFiles(
      Settings settings, Defaults defaults, Permalinks permalinks, List<Resource> resources) {
    this.settings = settings;
    this.defaults = defaults;
    this.permalinks = permalinks;
    for (Resource resource : resources) {
      String folder = permalinks.folderOwnedBy(resource);
      if (folder != null) {
        owners.put(folder, resource);
      }
    }
  }

  CopiedFile make(SourceFile file, Place place) {
    String path = file.path();
    String label = place.folder().isEmpty() ? "" : place.collection();
    FrontMatter data = defaults.of(path, label);
    boolean published = Loose.flag(data.get("published"), true);
    Collection collection = settings.collections().get(label);
    if (collection == null) {
      return new CopiedFile(file, "", permalinks.looseUrl(path), data, published);
    }
    for (String folder = Names.folder(path);
        folder.length() > place.folder().length();
        folder = Names.folder(folder)) {
      Resource owner = owners.get(folder);
      if (owner != null) {
        String url =
            Urls.folder(owner.url()) + Escapes.urlPath(path.substring(folder.length() + 1));
        return new CopiedFile(
            file,
            label,
            owner.url().endsWith("/") ? url : permalinks.staticUrl(path, place),
            data,
            published && owner.hasOutput());
      }
    }
    return new CopiedFile(
        file, label, permalinks.staticUrl(path, place), data, published && collection.hasOutput());
  }
}
