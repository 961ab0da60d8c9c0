package dev.frontis.engine.internal.render.views;

import dev.frontis.api.text.Lazy;
import dev.frontis.engine.internal.model.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A collection as templates see it: its members over its entry in the config. */
final class CollectionView extends View {
  private final Views views;
  private final Collection collection;
  private final Lazy<List<FileView>> files;

  CollectionView(Views views, Collection collection) {
    this.views = views;
    this.collection = collection;
    files =
        new Lazy<>(
            () ->
                views.files().stream()
                    .filter(view -> view.file.collection().equals(collection.label()))
                    .toList());
  }

  @Override
  public List<String> computedKeys() {
    String members = views.vocabulary.membersKey();
    return List.of("label", members, "files", "relative_directory", "directory", "output");
  }

  @Override
  public Map<String, Object> stored() {
    return collection.metadata();
  }

  @Override
  public @Nullable Object value(String key) {
    return switch (key) {
      case "label" -> collection.label();
      case "docs", "resources" -> views.members(collection.label());
      case "files", "static_files" -> files.get();
      case "relative_directory" -> "_" + collection.label();
      case "directory" -> views.settings.places().source().resolve(collection.folder()).toString();
      case "output" -> collection.hasOutput();
      case "metadata" -> stored().getOrDefault(key, stored());
      default -> stored().get(key);
    };
  }

  @Override
  public String toString() {
    return collection.label();
  }
}
