package dev.frontis.engine.internal.render.views;

import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.read.StaticFile;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A static file as templates see it. */
final class FileView extends View {
  private static final List<String> KEYS =
      List.of("name", "basename", "extname", "path", "modified_time", "collection");

  private final Views views;
  final StaticFile file;

  FileView(Views views, StaticFile file) {
    this.views = views;
    this.file = file;
  }

  String path() {
    String path = file.file().path();
    return file.collection().isEmpty() ? "/" + path : views.inCollections(path);
  }

  @Override
  Collection<String> computedKeys() {
    return KEYS;
  }

  @Override
  Map<String, Object> stored() {
    return file.data();
  }

  @Override
  @Nullable Object value(String key) {
    String path = file.file().path();
    return switch (key) {
      case "name" -> Names.file(path);
      case "basename" -> Names.stem(path);
      case "extname" -> Names.suffix(path);
      case "path", "relative_path" -> path();
      case "modified_time" -> file.file().modified().atZone(views.settings.zone()).withNano(0);
      case "collection" -> file.collection().isEmpty() ? null : file.collection();
      case "url" -> file.url();
      case "relative_url" -> views.settings.basePath() + file.url();
      case "data" -> file.data();
      default -> stored().get(key);
    };
  }
}
