package dev.frontis.engine.internal.conventions.bridgetown;

import dev.frontis.engine.internal.conventions.common.CommonTemplates;
import dev.frontis.engine.internal.render.tags.TagSite;
import dev.frontis.liquid.Expression;
import dev.frontis.liquid.Liquid;
import dev.frontis.liquid.Node;
import dev.frontis.liquid.Tag;
import dev.frontis.liquid.TagSource;
import dev.frontis.liquid.Values;
import dev.frontis.liquid.extras.internal.FilterSite;
import java.util.HashMap;
import java.util.Map;

/**
 * Bridgetown's templates, with the tags of its older versions. It runs the braces in a code sample
 * as it does any others.
 */
final class BridgetownTemplates extends CommonTemplates {
  @Override
  public void configure(Liquid.Builder liquid, TagSite tags, FilterSite filters) {
    super.configure(liquid, tags, filters);

    liquid.tag("t", filtering("t"));
    liquid.tag("l", filtering("l"));
    liquid.tag("dsd", BridgetownTemplates::shadowRoot);
  }

  /** Returns a tag that puts its markup, as text, through a filter. */
  private static Tag filtering(String filter) {
    return source -> {
      Expression value = source.filtered("__markup__ | " + filter);
      String markup = source.markup();
      return (context, out) -> {
        context.push(new HashMap<>(Map.of("__markup__", markup)));
        try {
          out.append(Values.toText(value.evaluate(context)));
        } finally {
          context.pop();
        }
      };
    };
  }

  private static Node shadowRoot(TagSource source) {
    Node body = source.body();
    return (context, out) -> {
      out.append("<template shadowrootmode=\"open\">");
      body.render(context, out);
      out.append("</template>");
    };
  }

  @Override
  public boolean keepsCodeSamples() {
    return false;
  }
}
