package dev.frontis.api.markdown;

/** A match of the pattern of an {@link InlineSyntax}. */
public interface Span extends Located {
  /** Returns a group of the match, or "" if it took no part. Group 0 is the whole match. */
  String group(int number);
}
