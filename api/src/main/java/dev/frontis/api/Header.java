package dev.frontis.api;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A file's front matter, read without its content. Immutable and thread-safe. */
public final class Header {
  private final @Nullable String format;
  private final FrontMatter frontMatter;
  private final List<Diagnostic> warnings;

  Header(Document document) {
    this.format = document.format().orElse(null);
    this.frontMatter = document.frontMatter();
    this.warnings = document.warnings();
  }

  /** Returns what {@link Document#format} would: empty if the file has no front matter. */
  public Optional<String> format() {
    return Optional.ofNullable(format);
  }

  public FrontMatter frontMatter() {
    return frontMatter;
  }

  /** Returns the problems that did not stop the read, such as a duplicate key. */
  public List<Diagnostic> warnings() {
    return warnings;
  }
}
