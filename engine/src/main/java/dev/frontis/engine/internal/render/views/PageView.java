package dev.frontis.engine.internal.render.views;

import dev.frontis.api.site.Resource;
import dev.frontis.api.text.Loose;
import dev.frontis.api.text.Names;
import dev.frontis.api.text.Urls;
import java.time.OffsetDateTime;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A resource as templates see it. It prints as its content. */
abstract sealed class PageView extends View permits JekyllPageView, ResourceView {
  final Views views;
  final Resource resource;
  final int index;

  PageView(Views views, Resource resource, int index) {
    this.views = views;
    this.resource = resource;
    this.index = index;
  }

  @Override
  final Map<String, Object> stored() {
    return resource.data();
  }

  /** The Ruby tools date what has no date by the time of the build. */
  final @Nullable Object date() {
    OffsetDateTime date = resource.date();
    if (date == null && views.settings.conventions().isRuby()) {
      date = views.settings.time();
    }
    return date == null ? null : views.zoned(date);
  }

  final String id() {
    String folder = Names.folder(Names.normalize(resource.url()));
    String slug = Loose.text(stored().get("slug"), Names.stem(resource.path()));
    return Urls.tidy(folder + "/" + slug);
  }

  @Override
  public String toString() {
    return views.bodies.content(index);
  }
}
