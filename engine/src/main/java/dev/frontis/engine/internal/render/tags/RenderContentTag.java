package dev.frontis.engine.internal.render.tags;

import dev.frontis.engine.internal.render.convert.MarkdownConverter;
import dev.frontis.liquid.LiquidException;
import dev.frontis.liquid.Node;
import dev.frontis.liquid.PartialCall;
import dev.frontis.liquid.Tag;
import dev.frontis.liquid.TagSource;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** {@code rendercontent}: {@code render}, with its body as Markdown in the variable content. */
record RenderContentTag(MarkdownConverter markdown, UnaryOperator<String> markdownify)
    implements Tag {
  /** No template can spell this name. */
  private static final String REGIONS = " regions";

  private record Regions(Map<String, Object> byName) {}

  @Override
  public Node parse(TagSource source) {
    PartialCall call = source.partialCall();
    Node body = source.body();
    return (context, out) -> {
      Regions regions = new Regions(new HashMap<>());
      StringBuilder text = new StringBuilder();
      context.push(new HashMap<>(Map.of(REGIONS, regions)));
      try {
        body.render(context, text);
      } finally {
        context.pop();
      }
      regions.byName.put("content", markdownify.apply(unindent(text.toString())));
      StringBuilder html = new StringBuilder();
      call.render(context, regions.byName, html);
      out.append(markdown.shield(html.toString()));
    };
  }

  /** Takes off the indentation of the first line, which would make Markdown read it as code. */
  private static String unindent(String text) {
    String first = text.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
    int indent = first.length() - first.stripLeading().length();
    StringBuilder out = new StringBuilder();
    for (String line : text.split("\n", -1)) {
      out.append(
              line, Math.min(indent, line.length() - line.stripLeading().length()), line.length())
          .append('\n');
    }
    return out.toString();
  }

  /** {@code with NAME} or {@code with NAME:markdown}: another variable for the component. */
  record With(UnaryOperator<String> markdownify) implements Tag {
    @Override
    public Node parse(TagSource source) {
      boolean converted = source.markup().endsWith(":markdown");
      String name = source.markup().replace(":markdown", "").strip();
      Node body = source.body();
      return (context, out) -> {
        if (!(context.get(REGIONS) instanceof Regions regions) || name.isEmpty()) {
          throw new LiquidException(
              "\"with\" needs a name, and a \"rendercontent\" around it",
              "to keep text in a variable, use \"capture\"");
        }
        StringBuilder text = new StringBuilder();
        body.render(context, text);
        regions.byName.put(
            name, converted ? markdownify.apply(unindent(text.toString())) : text.toString());
      };
    }
  }
}
