package dev.frontis.engine.internal.render.views;

import dev.frontis.api.text.Names;
import dev.frontis.engine.internal.model.CopiedFile;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A static file as templates see it. */
public final class FileView extends View {
  private static final List<String> KEYS =
      List.of("name", "basename", "extname", "path", "modified_time", "collection");

  private final Views views;
  final CopiedFile file;

  FileView(Views views, CopiedFile file) {
    this.views = views;
    this.file = file;
  }

  public String path() {
    String path = file.file().path();
    return file.collection().isEmpty() ? "/" + path : views.inCollections(path);
  }

  @Override
  public Collection<String> computedKeys() {
    return KEYS;
  }

  @Override
  public Map<String, Object> stored() {
    return file.data();
  }

  @Override
  public @Nullable Object value(String key) {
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
