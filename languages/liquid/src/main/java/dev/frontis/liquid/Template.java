package dev.frontis.liquid;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A parsed template. Immutable: any number of threads can render it at once. */
public final class Template {
  final Block body;
  private final Liquid liquid;
  private final Source source;
  private final List<LiquidException> warnings;

  Template(Liquid liquid, Source source, Block body, List<LiquidException> warnings) {
    this.liquid = liquid;
    this.source = source;
    this.body = body;
    this.warnings = List.copyOf(warnings);
  }

  /** Returns the name given to {@link Liquid#parse(String, String, int)}. */
  public String name() {
    return source.name;
  }

  /** Returns what parsing let pass. Each render that uses this template also reports these. */
  public List<LiquidException> warnings() {
    return warnings;
  }

  /**
   * Renders with these variables, and drops any warnings.
   *
   * @throws LiquidException at the first error
   */
  public String render(Map<String, ? extends @Nullable Object> globals) {
    return render(RenderOptions.of(globals));
  }

  /**
   * Renders the template.
   *
   * @throws LiquidException at the first error
   */
  public String render(RenderOptions options) {
    String text = body.plainText();
    if (text != null && warnings.isEmpty() && text.length() <= liquid.maxOutput) {
      return text;
    }
    StringBuilder out = new StringBuilder(source.text.length() + 1024);
    new Context(liquid, options, new Spot(source, 0)).run(this, out);
    return out.toString();
  }
}
