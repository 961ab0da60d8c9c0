package dev.frontis.liquid;

/** {@code assign} and {@code capture}. */
record AssignTag(String name, Expression value) implements Silent {
  static Node assign(Parser parser, Token tag) {
    String text = tag.markup;
    for (int equals = text.indexOf('='); equals >= 0; equals = text.indexOf('=', equals + 1)) {
      int end = Text.skipSpaceBack(text, 0, equals);
      int start = end;
      while (start > 0 && isNamePart(text.charAt(start - 1))) {
        start--;
      }
      if (start < end) {
        String name = text.substring(start, end);
        if (start > 0) {
          parser.markup(tag).sloppy(tag.markupSpot.error("only '" + name + "' is assigned", null));
        }
        Markup value =
            parser.markup(text.substring(equals + 1), tag.markupSpot.plus(equals + 1), true);
        return new AssignTag(name, value.filtered());
      }
    }
    throw tag.spot.error("'assign' needs a name and a value", "Write {% assign name = value %}.");
  }

  static Node capture(Parser parser, Token tag) {
    String text = tag.markup;
    int start = 0;
    while (start < text.length() && !isNamePart(text.charAt(start))) {
      start++;
    }
    int end = start;
    while (end < text.length() && isNamePart(text.charAt(end))) {
      end++;
    }
    if (start == end) {
      throw tag.spot.error("'capture' needs a name", "Write {% capture name %}.");
    }
    return new AssignTag(text.substring(start, end), new Captured(parser.body(tag)));
  }

  private static boolean isNamePart(char c) {
    return Text.isWord(c) || "-.[]()".indexOf(c) >= 0;
  }

  @Override
  public void render(Context context, StringBuilder out) {
    context.assign(name, value.evaluate(context));
  }

  @Override
  public boolean isSilent() {
    return true;
  }

  private record Captured(Block body) implements Expression {
    @Override
    public Object evaluate(Context context) {
      return body.capture(context);
    }
  }
}
