package dev.frontis.api.internal;

import dev.frontis.api.Source;

/** A loader that can put a new block where the file's own language will not trip over it. */
public interface Wrapper {
  /** Returns {@code block} as it should stand at the top of {@code file}. */
  String wrap(Source file, String block);
}
