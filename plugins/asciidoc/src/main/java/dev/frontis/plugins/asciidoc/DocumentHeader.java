package dev.frontis.plugins.asciidoc;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The header of an AsciiDoc document.
 *
 * @param entries its attributes in order; the title is "doctitle"
 * @param end the offset at which the body starts
 */
record DocumentHeader(Map<String, Entry> entries, int end) {
  /**
   * One attribute.
   *
   * @param value null if the header unsets it
   * @param line from 1; for one in an included file, the line of the include
   */
  record Entry(@Nullable String value, int line) {}
}
