package dev.frontis.engine.internal.render.views;

import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Lazy;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import java.time.OffsetDateTime;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A resource as templates see it. It prints as its content, and gives filters its resource. */
public abstract class PageView extends View implements Supplier<Resource> {
  protected final Views views;
  public final Resource resource;
  public final int index;
  private final @Nullable Lazy<Map<String, Object>> properties;

  protected PageView(Views views, Resource resource, int index) {
    this.views = views;
    this.resource = resource;
    this.index = index;
    properties =
        resource.properties().isEmpty()
            ? null
            : new Lazy<>(() -> Loose.map(views.of(resource.properties())));
  }

  @Override
  public final Resource get() {
    return resource;
  }

  @Override
  final Map<String, Object> added() {
    return properties == null ? Map.of() : properties.get();
  }

  @Override
  public final Map<String, Object> stored() {
    return resource.data();
  }

  protected final @Nullable Object date() {
    OffsetDateTime date = resource.date();
    if (date == null) {
      date = views.settings.resourceRules().dateOfUndated(views.settings);
    }
    return date == null ? null : views.zoned(date);
  }

  protected final String id() {
    String folder = Names.folder(Names.normalize(resource.url()));
    String slug = Loose.text(stored().get("slug"), Names.stem(resource.path()));
    return Urls.tidy(folder + "/" + slug);
  }

  @Override
  public String toString() {
    return views.bodies.content(index);
  }
}
