package dev.frontis.loaders.yaml;

import dev.frontis.api.DiagnosticException;
import dev.frontis.api.Position;
import dev.frontis.api.Source;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** The parser's events, with its errors as diagnostics and its marks as offsets. */
final class YamlEvents {
  private final Source source;
  private final ParserImpl parser;
  private int codePoints;
  private int offset;

  YamlEvents(Source source) {
    this.source = source;
    // One buffer for all: refilling a small one takes quadratic time on a long scalar.
    LoadSettings settings =
        LoadSettings.builder()
            .setBufferSize(source.text().length() + 2)
            .setCodePointLimit(Integer.MAX_VALUE)
            .build();
    this.parser = new ParserImpl(settings, new StreamReader(settings, source.text()));
  }

  Event next() {
    try {
      return parser.next();
    } catch (YamlEngineException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new DiagnosticException(YamlErrors.explain(source, e), e);
    }
  }

  Position position(Event event) {
    Mark mark = event.getStartMark().orElseThrow();
    return source.position(mark.getLine() + 1, mark.getColumn() + 1);
  }

  int start(Event event) {
    return offset(event.getStartMark().orElseThrow());
  }

  int end(Event event) {
    return offset(event.getEndMark().orElseThrow());
  }

  private int offset(Mark mark) {
    offset = source.text().offsetByCodePoints(offset, mark.getIndex() - codePoints);
    codePoints = mark.getIndex();
    return offset;
  }
}
