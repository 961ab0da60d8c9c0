package dev.frontis.engine.internal.render.views;

import dev.frontis.api.site.Resource;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names under which a kind of site shows itself to its templates. */
public interface Vocabulary {
  /** Returns {@code site}. It is made before the views of the pages are complete. */
  SiteView site(Views views);

  /** Returns the view of the resource at an index of the site. */
  PageView page(Views views, Resource resource, int index);

  /** Returns the key under which a collection lists its members. */
  String membersKey();

  /** Adds the variables that every template sees, besides {@code site} and {@code frontis}. */
  void addShared(Views views, Map<String, Object> variables);

  /** Adds the variables of one page, besides {@code page}, {@code layout} and {@code paginator}. */
  default void addOwn(PageView page, Map<String, @Nullable Object> variables) {}
}
