package dev.frontis.liquid;

/** A run of text, an output or a tag. */
final class Token {
  enum Kind {
    TEXT,
    OUTPUT,
    TAG
  }

  final Kind kind;
  final Spot spot;

  /** Empty unless this is a tag. */
  final String name;

  /** The text itself, the inside of an output, or what follows a tag's name. */
  final String markup;

  final Spot markupSpot;

  Token(Kind kind, Spot spot, String name, String markup, Spot markupSpot) {
    this.kind = kind;
    this.spot = spot;
    this.name = name;
    this.markup = markup;
    this.markupSpot = markupSpot;
  }

  LiquidException neverClosed() {
    return spot.error("'" + name + "' is never closed", "Add {% end" + name + " %}.");
  }
}
