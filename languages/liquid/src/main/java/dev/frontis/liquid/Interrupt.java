package dev.frontis.liquid;

/** The {@code break} and {@code continue} tags, which stay pending until a loop takes them. */
enum Interrupt implements Node {
  NONE,
  BREAK,
  CONTINUE;

  @Override
  public void render(Context context, StringBuilder out) {
    context.interrupt = this;
  }

  /** Clears what is pending, and returns whether it ends the loop. */
  static boolean endsLoop(Context context) {
    boolean ends = context.interrupt == BREAK;
    context.interrupt = NONE;
    return ends;
  }
}
