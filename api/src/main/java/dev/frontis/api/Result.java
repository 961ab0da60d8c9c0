package dev.frontis.api;

import java.util.Objects;

/**
 * What a loader found. Immutable; no component is null.
 *
 * @param content exactly what follows the block
 * @param frontMatter the block's values
 * @param lineCount the number of lines between the delimiters
 */
public record Result(String content, FrontMatter frontMatter, int lineCount) {
  public Result {
    Objects.requireNonNull(content, "content");
    Objects.requireNonNull(frontMatter, "frontMatter");
    if (lineCount < 0) {
      throw new IllegalArgumentException("lineCount is negative: " + lineCount);
    }
  }
}
