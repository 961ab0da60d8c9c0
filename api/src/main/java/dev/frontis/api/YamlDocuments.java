package dev.frontis.api;

import dev.frontis.api.internal.Lines;
import java.io.InputStream;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a stream into documents at its markers, which YAML allows nowhere else at the start of a
 * line, and has the loader parse each alone. Only one document is held at a time.
 */
final class YamlDocuments extends Spliterators.AbstractSpliterator<YamlDocument> {
  private final Settings settings;
  private final DataLoader loader;
  private final String fileName;
  private final LineReader lines;

  /** The text that no document has taken yet, which starts at {@code firstLine}. */
  private final StringBuilder text = new StringBuilder();

  private int firstLine = 1;

  /** Where the value in {@code text} starts, or 0 if none has yet. */
  private int valueLine;

  /** Where in {@code text} the next document starts if it turns out to have a value, or -1. */
  private int cut = -1;

  private int cutLine;

  /** Whether a document has started and not been closed; only outside one can a directive stand. */
  private boolean open;

  private YamlDocuments(Settings settings, DataLoader loader, String fileName, InputStream in) {
    super(Long.MAX_VALUE, ORDERED | NONNULL);
    this.settings = settings;
    this.loader = loader;
    this.fileName = fileName;
    this.lines = new LineReader(fileName, in, settings.encoding());
  }

  static Stream<YamlDocument> stream(
      Settings settings, DataLoader loader, String fileName, InputStream in) {
    return StreamSupport.stream(new YamlDocuments(settings, loader, fileName, in), false);
  }

  @Override
  public boolean tryAdvance(Consumer<? super YamlDocument> action) {
    YamlDocument document = null;
    while (document == null) {
      String line = lines.next();
      if (line == null && valueLine == 0) {
        // What is left has no value, but may still be broken.
        take(text.length(), 0);
        return false;
      }
      document = line == null ? take(text.length(), 0) : add(line);
    }
    action.accept(document);
    return true;
  }

  /** Takes in one line, and returns the document that it proves finished, if any. */
  private @Nullable YamlDocument add(String line) {
    boolean opens = isMarker(line, "---");
    boolean closes = isMarker(line, "...");
    boolean directive = !open && line.startsWith("%");
    if (valueLine > 0 && cut < 0 && (opens || closes)) {
      cut = text.length() + (closes ? line.length() : 0);
      cutLine = lines.number() + (closes ? 1 : 0);
    }
    open = opens || (open && !closes);
    text.append(line);
    if (text.length() > Limits.YAML_CHARS) {
      throw new DiagnosticException(Limits.yamlTooLong().in(fileName).at(firstLine, 1));
    }
    String rest = line.substring(opens || closes ? 3 : 0).strip();
    if (directive || rest.isEmpty() || rest.startsWith("#") || (valueLine > 0 && cut < 0)) {
      return null;
    }
    YamlDocument finished = cut < 0 ? null : take(cut, cutLine);
    valueLine = lines.number();
    open = true;
    return finished;
  }

  static boolean isMarker(String line, String marker) {
    return line.startsWith(marker) && " \t\r\n".indexOf(Lines.charAt(line, 3)) >= 0;
  }

  private YamlDocument take(int length, int nextLine) {
    String own = text.substring(0, length);
    Source source = new Source(settings, fileName, Text.normalize(own), firstLine);
    int line = valueLine;
    text.delete(0, length);
    firstLine = nextLine;
    valueLine = 0;
    cut = -1;
    try {
      return new YamlDocument(DataFiles.parse(loader, source), own, line);
    } catch (DiagnosticException e) {
      throw source.complete(e);
    }
  }
}
