package dev.frontis.api.site;

import dev.frontis.api.FrontMatter;

/**
 * A file that is copied as it is; {@link Context#read} gives its bytes. Immutable. Frontis
 * implements this, and may add methods.
 */
public interface StaticFile {
  /** Returns the path from the source folder, or within the theme, with "/" between names. */
  String path();

  /** Returns the label of the collection in whose folder it lies, or "". */
  String collection();

  /** Returns the URL, in the form of {@link Resource#url()}. */
  String url();

  /** Returns the site's defaults that apply to it. */
  FrontMatter data();

  /** Returns whether it is copied. */
  boolean hasOutput();

  StaticFile withUrl(String url);

  StaticFile withOutput(boolean output);
}
