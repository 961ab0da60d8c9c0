package dev.frontis.api;

import dev.frontis.api.YamlDocument.Markers;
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
  private Markers markers = new Markers(false, false, false);
  private Markers nextMarkers = markers;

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
    boolean between = valueLine == 0 || cut >= 0;
    boolean directive = between && !nextMarkers.start() && line.startsWith("%");
    if (!between && (opens || closes)) {
      cut = text.length() + (closes ? line.length() : 0);
      cutLine = lines.number() + (closes ? 1 : 0);
      markers = new Markers(markers.directives(), markers.start(), closes);
    }
    if (opens || directive) {
      nextMarkers = new Markers(nextMarkers.directives() || directive, opens, false);
    }
    text.append(line);
    if (text.length() > Limits.FILE_BYTES) {
      throw new DiagnosticException(Limits.documentTooLong(fileName).at(firstLine, 1));
    }
    String rest = line.substring(opens || closes ? 3 : 0).strip();
    if (directive || rest.isEmpty() || rest.startsWith("#") || (valueLine > 0 && cut < 0)) {
      return null;
    }
    YamlDocument finished = cut < 0 ? null : take(cut, cutLine);
    valueLine = lines.number();
    markers = nextMarkers;
    nextMarkers = new Markers(false, false, false);
    return finished;
  }

  private static boolean isMarker(String line, String marker) {
    return line.startsWith(marker) && " \t\r\n".indexOf(Lines.charAt(line, 3)) >= 0;
  }

  private YamlDocument take(int length, int nextLine) {
    String own = text.substring(0, length);
    Source source = new Source(settings, fileName, Text.normalize(own), firstLine);
    boolean ended = markers.end() && !(nextLine == 0 && nextMarkers.start());
    Markers its = new Markers(markers.directives(), markers.start(), ended);
    int line = valueLine;
    text.delete(0, length);
    firstLine = nextLine;
    valueLine = 0;
    cut = -1;
    try {
      return new YamlDocument(DataFiles.parse(loader, source), own, line, its);
    } catch (DiagnosticException e) {
      throw source.complete(e);
    }
  }
}
