package dev.frontis.api;

/**
 * A loader that can put a new block where the file's own language will not trip over it, as inside
 * a comment. A {@link FrontMatterLoader} may implement this too.
 */
public interface WrappingLoader {
  /** Returns {@code block} as it should stand at the top of {@code file}. */
  String wrap(Source file, String block);
}
