package dev.frontis.engine.internal.render;

import dev.frontis.engine.internal.render.tags.TagSite;
import dev.frontis.engine.internal.render.views.Vocabulary;
import dev.frontis.liquid.Liquid;
import dev.frontis.liquid.extras.internal.FilterSite;

/** What the templates of a kind of site see and can call. */
public interface TemplateRules extends Vocabulary {

  /** Sets the dialect of Liquid, and adds the tags and filters. Those of plugins follow. */
  void configure(Liquid.Builder liquid, TagSite tags, FilterSite filters);

  /** Returns whether braces in a code sample stay as typed, unless they are clearly Liquid. */
  boolean keepsCodeSamples();

  /** Returns whether the content of a page that renders later shows as its source. */
  default boolean showsSourceOfLaterPages() {
    return false;
  }

  /** Returns whether a layout from the defaults also wraps files that are not HTML. */
  default boolean laysOutAnyFile() {
    return false;
  }
}
