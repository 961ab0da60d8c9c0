package dev.frontis.api;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One document of a YAML stream. Immutable and thread-safe. */
public final class YamlDocument {
  private final DataFile data;
  private final String text;
  private final int line;

  YamlDocument(DataFile data, String text, int line) {
    this.data = data;
    this.text = text;
    this.line = line;
  }

  /**
   * Returns a {@link FrontMatter} whose keys know their lines in the stream, a list or a scalar.
   */
  public @Nullable Object value() {
    return data.value();
  }

  /** Returns the value if it is a map, and else an empty one. */
  public FrontMatter map() {
    return data.value() instanceof FrontMatter map ? map : FrontMatter.empty();
  }

  /** Returns the line of the stream, from 1, at which the value starts. */
  public int line() {
    return line;
  }

  /** Returns the document as it was written, with its markers, comments and line ends. */
  public String text() {
    return text;
  }

  /** Returns the problems that did not stop the read, such as a duplicate key. */
  public List<Diagnostic> warnings() {
    return data.warnings();
  }

  /** Writes each document's own text, in any order, and adds only the markers needed between. */
  public static void writeAll(Stream<YamlDocument> documents, Appendable out) throws IOException {
    YamlDocument previous = null;
    for (Iterator<YamlDocument> rest = documents.iterator(); rest.hasNext(); ) {
      YamlDocument document = rest.next();
      out.append(previous == null ? "" : previous.separator(document)).append(document.text);
      previous = document;
    }
  }

  private String separator(YamlDocument next) {
    String end = text.contains("\r\n") ? "\r\n" : "\n";
    String finish = text.endsWith("\n") || text.endsWith("\r") ? "" : end;
    if (YamlDocuments.isMarker(significantLines().reduce("", (first, last) -> last), "...")) {
      return finish;
    }
    String first = next.significantLines().findFirst().orElse("");
    if (YamlDocuments.isMarker(first, "---") || YamlDocuments.isMarker(first, "...")) {
      return finish;
    }
    // A directive may follow only a document that was closed.
    return finish + (first.startsWith("%") ? "..." : "---") + end;
  }

  private Stream<String> significantLines() {
    return text.lines().filter(each -> !each.isBlank() && !each.strip().startsWith("#"));
  }
}
