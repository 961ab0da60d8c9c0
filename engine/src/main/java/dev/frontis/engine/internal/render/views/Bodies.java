package dev.frontis.engine.internal.render.views;

import org.jspecify.annotations.Nullable;

/** The rendered parts of resources, as the page that is being rendered may see them. */
public interface Bodies {
  /** Each takes the index of a resource in the site. */
  String content(int index);

  String excerpt(int index);

  /** Returns the whole page, or null if it is not rendered yet. */
  @Nullable String output(int index);

  /** Returns the index of the resource that this thread is rendering, or -1. */
  int current();

  /** Returns a count that grows whenever the page in hand asks for any of the above. */
  int reads();
}
