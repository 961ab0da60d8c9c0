package dev.frontis.plugins.mkdocs.jinja;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The lists and dicts that a template has made, which are the only ones that it may change. Pages
 * render in no fixed order, so a change to the site's data would give other pages no fixed result.
 */
final class Owned {
  private Owned() {}

  static final class Items extends ArrayList<@Nullable Object> {
    private static final long serialVersionUID = 1L;

    Items(Collection<? extends @Nullable Object> items) {
      super(items);
    }
  }

  static final class Entries extends LinkedHashMap<@Nullable Object, @Nullable Object> {
    private static final long serialVersionUID = 1L;
  }
}
