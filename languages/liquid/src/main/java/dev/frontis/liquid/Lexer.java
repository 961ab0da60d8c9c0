package dev.frontis.liquid;

import org.jspecify.annotations.Nullable;

/** Cuts a template into tokens, or the inside of a {@code liquid} tag into one tag a line. */
final class Lexer {
  private static final String LITERAL_HINT =
      "To show these braces as they are, put them between {% raw %} and {% endraw %}.";

  private final Source source;
  private final String text;
  private final int end;
  private final boolean byLine;
  private int position;
  private boolean trimNext;

  Lexer(Source source) {
    this(source, 0, source.text.length(), false);
  }

  private Lexer(Source source, int start, int end, boolean byLine) {
    this.source = source;
    this.text = source.text;
    this.position = start;
    this.end = end;
    this.byLine = byLine;
  }

  static Lexer linesOf(Token tag) {
    int start = tag.markupSpot.offset;
    return new Lexer(tag.spot.source, start, start + tag.markup.length(), true);
  }

  int position() {
    return position;
  }

  /** Goes on from {@code offset}, as if plain text came before it. */
  void resumeAt(int offset) {
    position = offset;
    trimNext = false;
  }

  /** Returns the next token, or null at the end. */
  @Nullable Token next() {
    return next(false);
  }

  /** As {@link #next}, inside a comment, where a tag needs no name and an output no end. */
  @Nullable Token nextInComment() {
    return next(true);
  }

  private @Nullable Token next(boolean tolerant) {
    if (byLine) {
      return line(tolerant);
    }
    if (position >= end) {
      return null;
    }
    int open = nextOpening();
    if (open > position) {
      int start = trimNext ? Text.skipSpace(text, position, open) : position;
      boolean trimEnd = open + 2 < end && text.charAt(open + 2) == '-';
      int stop = trimEnd ? Text.skipSpaceBack(text, start, open) : open;
      position = open;
      Spot spot = new Spot(source, start);
      return new Token(Token.Kind.TEXT, spot, "", text.substring(start, stop), spot);
    }
    Spot spot = new Spot(source, open);
    boolean isTag = text.charAt(open + 1) == '%';
    int close = isTag ? text.indexOf("%}", open + 2) : text.indexOf('}', open + 2);
    if (close < 0 || (!isTag && !text.startsWith("}}", close))) {
      if (tolerant && !isTag) {
        position = open + 2;
        return new Token(Token.Kind.TEXT, spot, "", "", spot);
      }
      throw spot.error(
          isTag ? "'{%' is not closed by '%}'" : "'{{' is not closed by '}}'", LITERAL_HINT);
    }
    position = close + 2;
    trimNext = text.charAt(close - 1) == '-';
    int start = text.charAt(open + 2) == '-' ? open + 3 : open + 2;
    int stop = Math.max(start, trimNext ? close - 1 : close);
    return isTag
        ? tag(spot, start, stop, tolerant)
        : token(Token.Kind.OUTPUT, spot, "", start, stop);
  }

  /**
   * Returns the text up to the end tag of {@code opener}, unparsed.
   *
   * @param openerTrims whether the opening tag's {@code -%}}, not the end tag's, trims what follows
   */
  String raw(Token opener, boolean openerTrims) {
    String closer = "end" + opener.name;
    int start = position;
    if (byLine) {
      for (Token line = line(true); line != null; line = line(true)) {
        if (line.name.equals(closer)) {
          return text.substring(start, line.spot.offset);
        }
      }
      throw opener.neverClosed();
    }
    for (int open = text.indexOf("{%", start); open >= 0; open = text.indexOf("{%", open + 2)) {
      int name = Text.skipSpace(text, text.startsWith("-", open + 2) ? open + 3 : open + 2, end);
      if (text.startsWith(closer, name)
          && Text.skipWord(text, name, end) == name + closer.length()) {
        int close = text.indexOf("%}", name);
        if (close < 0) {
          break;
        }
        position = close + 2;
        trimNext = (openerTrims && trimNext) || (!openerTrims && text.charAt(close - 1) == '-');
        return text.substring(start, open);
      }
    }
    throw opener.neverClosed();
  }

  private int nextOpening() {
    for (int i = text.indexOf('{', position); i >= 0 && i + 1 < end; i = text.indexOf('{', i + 1)) {
      char second = text.charAt(i + 1);
      if (second == '{' || second == '%') {
        return i;
      }
    }
    return end;
  }

  private @Nullable Token line(boolean tolerant) {
    int start = Text.skipSpace(text, position, end);
    if (start >= end) {
      return null;
    }
    int newline = text.indexOf('\n', start);
    int stop = newline < 0 ? end : Math.min(newline, end);
    position = stop;
    return tag(new Spot(source, start), start, stop, tolerant);
  }

  private Token tag(Spot spot, int start, int stop, boolean tolerant) {
    int name = Text.skipSpace(text, start, stop);
    boolean isComment = name < stop && text.charAt(name) == '#';
    int nameEnd = isComment ? name + 1 : Text.skipWord(text, name, stop);
    if (nameEnd == name && !tolerant) {
      throw spot.error("this tag has no name", byLine ? null : LITERAL_HINT);
    }
    return token(Token.Kind.TAG, spot, text.substring(name, nameEnd), nameEnd, stop);
  }

  private Token token(Token.Kind kind, Spot spot, String name, int start, int stop) {
    int from = Text.skipSpace(text, start, stop);
    String markup = text.substring(from, Text.skipSpaceBack(text, from, stop));
    return new Token(kind, spot, name, markup, new Spot(source, from));
  }
}
