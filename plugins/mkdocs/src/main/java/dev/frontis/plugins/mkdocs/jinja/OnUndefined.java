package dev.frontis.plugins.mkdocs.jinja;

/** What becomes of a variable that has no value. */
public enum OnUndefined {
  /** It is shown as its name in braces. */
  KEEP,
  /** It is shown as nothing. */
  SILENT,
  /** It is shown as nothing, and so is whatever is asked of it. */
  LAX,
  /** Any use of it is an error. */
  STRICT
}
