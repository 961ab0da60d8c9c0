package dev.frontis.api;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A file as a registry read it, with or without front matter. Immutable and thread-safe. */
public final class Document {
  final Source source;
  final @Nullable FrontMatterLoader claimant;
  final @Nullable Document inside;
  private final Result result;
  private final int contentLine;
  private final List<Diagnostic> warnings;

  Document(Source source, @Nullable FrontMatterLoader claimant, Result result, int contentLine) {
    this.source = source;
    this.claimant = claimant;
    this.inside = claimant == null ? null : source.inside;
    this.result = result;
    this.contentLine = contentLine;
    this.warnings = source.completeWarnings();
  }

  /** Returns the name of the loader that claimed the file, or empty if it has no front matter. */
  public Optional<String> loader() {
    return claimant == null ? Optional.empty() : Optional.of(claimant.name());
  }

  /** Returns the loader's result; without one, no keys and the whole text as content. */
  public Result result() {
    return result;
  }

  public FrontMatter frontMatter() {
    return result.frontMatter();
  }

  public String content() {
    return result.content();
  }

  /** Returns the line of the file, from 1, at which the content starts. */
  public int contentLine() {
    return contentLine;
  }

  /** Returns the problems that did not stop the read, such as a duplicate key. */
  public List<Diagnostic> warnings() {
    return warnings;
  }
}
