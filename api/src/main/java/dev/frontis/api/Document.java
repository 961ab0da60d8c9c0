package dev.frontis.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A file as a registry read it, with or without front matter. Immutable and thread-safe.
 *
 * <p>An edit returns a new document in which only that key's text differs. The new text is read
 * back, and the edit throws a {@link DiagnosticException} unless it holds exactly the intended
 * values and the same content. If a plugin's format loses a comment to it, {@link #warnings} says
 * so.
 */
public final class Document {
  final Source source;
  final @Nullable FrontMatterLoader claimant;

  /** The block as its own format sees it, if the file holds it in a comment or at its end. */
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

  /** Returns the name of the loader that parsed the block: "yaml" also for YAML in a comment. */
  public Optional<String> format() {
    return inside == null ? loader() : inside.format();
  }

  /** Returns the loader's result; without one, no keys and the whole text as content. */
  public Result result() {
    return result;
  }

  public FrontMatter frontMatter() {
    return result.frontMatter();
  }

  /** Returns what follows the block, or precedes back matter, with lines that end in LF. */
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

  /** Binds the front matter as {@link FrontMatter#as} does, with errors that name this file. */
  public <T extends Record> T as(Class<T> type) {
    try {
      return frontMatter().as(type);
    } catch (DiagnosticException e) {
      throw source.complete(e);
    }
  }

  /**
   * Returns this document with a value at {@code path}, as in {@link FrontMatter#with}. One without
   * front matter gains a block in the first format that can write, within a comment if the file is
   * source code.
   */
  public Document with(String path, @Nullable Object value) {
    return Edits.set(this, path, value);
  }

  /**
   * Returns this document with a record written back, as in {@link FrontMatter#with(Record)}. Only
   * the text of the values that differ is changed.
   */
  public Document with(Record record) {
    return Edits.setAll(this, frontMatter().with(record));
  }

  /** Returns this document without {@code path}, which need not be present. The block stays. */
  public Document without(String path) {
    return Edits.remove(this, path);
  }

  /**
   * Returns this document with its block written afresh by the loader named {@code format}. If that
   * drops comments, {@link #warnings} says so. A document without front matter is returned as it
   * is.
   *
   * @throws DiagnosticException naming the key, if the format cannot hold a value
   */
  public Document convertTo(String format, WriteStyle style) {
    return Edits.convert(this, format, style);
  }

  /** Returns the whole file, with its own line ends and byte-order mark. */
  public String text() {
    return source.verbatim().text();
  }

  /** Returns the whole file in the encoding that it was read in; that of a string is UTF-8. */
  public byte[] bytes() {
    return source.verbatim().bytes();
  }

  /** Writes {@link #bytes} to {@code file}, as {@link #writeAll} does. */
  public void write(Path file) throws IOException {
    writeAll(Map.of(file, this));
  }

  /**
   * Replaces or creates each file atomically, keeping its permissions and following links. If one
   * cannot be written, all are left as they were.
   */
  public static void writeAll(Map<Path, Document> files) throws IOException {
    Replacements.apply(files);
  }
}
