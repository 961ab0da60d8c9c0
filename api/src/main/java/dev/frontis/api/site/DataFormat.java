package dev.frontis.api.site;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads files in {@code _data}. */
public interface DataFormat extends SiteExtension {
  /**
   * Returns the file extensions that this reads, in lower case and without the dot. Plugins are
   * asked before the built-in formats.
   */
  Set<String> extensions();

  /** Returns the value of a file, already decoded: anything that front matter can hold. */
  @Nullable Object parse(String text, Context context);
}
