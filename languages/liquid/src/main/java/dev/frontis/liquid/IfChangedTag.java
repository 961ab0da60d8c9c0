package dev.frontis.liquid;

/** {@code ifchanged}. */
record IfChangedTag(Block body) implements Silent {
  static Node parse(Parser parser, Token tag) {
    return new IfChangedTag(parser.body(tag));
  }

  @Override
  public void render(Context context, StringBuilder out) {
    String text = body.capture(context);
    if (!text.equals(context.variables.lastChanged)) {
      context.variables.lastChanged = text;
      out.append(text);
    }
  }

  @Override
  public boolean isSilent() {
    return body.isSilent();
  }
}
