package dev.frontis.liquid;

import org.jspecify.annotations.Nullable;

/** An offset in a template. Lines are counted only when something goes wrong. */
final class Spot {
  final Source source;
  final int offset;

  Spot(Source source, int offset) {
    this.source = source;
    this.offset = offset;
  }

  Spot plus(int characters) {
    return new Spot(source, offset + characters);
  }

  Position position() {
    String text = source.text;
    int line = source.firstLine;
    int lineStart = 0;
    for (int i = text.indexOf('\n'); i >= 0 && i < offset; i = text.indexOf('\n', i + 1)) {
      line++;
      lineStart = i + 1;
    }
    return new Position(source.name, line, offset - lineStart + 1);
  }

  LiquidException error(String problem, @Nullable String hint) {
    return new LiquidException(problem, hint, position(), null, null);
  }
}
