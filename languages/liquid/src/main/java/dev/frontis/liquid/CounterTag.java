package dev.frontis.liquid;

/** {@code increment}, which prints and then counts, and {@code decrement}, which counts first. */
record CounterTag(String name, boolean up) implements Node {
  static Node parse(Token tag) {
    return new CounterTag(tag.markup, tag.name.equals("increment"));
  }

  @Override
  public void render(Context context, StringBuilder out) {
    long before = context.variables.counter(name);
    context.variables.counters.put(name, up ? before + 1 : before - 1);
    out.append(up ? before : before - 1);
  }
}
